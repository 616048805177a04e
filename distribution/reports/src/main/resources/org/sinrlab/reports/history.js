
// One station's history: the rounds in which it transmitted or could have heard, with the SINR.

const ROWS_SHOWN = 200;

/** The chosen station's place and the indices of the frames that concern it, or null. */
let chosen = null;

/** Returns what the channel said of a listener in a round. If nothing, it has only who was heard. */
function reception(place, frame) {
  const heard = heardBy(place, frame);
  const listeners = [...frame.receptions.filter((_, k) => k % 2 === 0), ...frame.drowned];
  const account = signals.attempts[frame.round]?.split(';')[listeners.indexOf(place)];
  if (!account) return {heard: heard !== undefined, sender: heard, sinr: '', interferers: []};
  const [sinr, ...senders] = account.split(' ');
  const [sender, ...interferers] = senders.map(k => frame.senders[k]);
  return {
    heard: heard !== undefined, sender, sinr: sinr.replace(/w$/, ', too weak').replace(/j$/, ', jammed'),
    interferers: interferers.filter(other => other !== undefined),
  };
}

function isListeningIn(place, frame) {
  return frame.drowned.includes(place) || heardBy(place, frame) !== undefined;
}

/** Opens a station's history, and returns the index of the frame of its nearest miss, if it was missed. */
function choose(place) {
  const station = stations[place];
  const indices = [...frames.keys()].filter(k => frames[k].senders.includes(place) || isListeningIn(place, frames[k])
    || frames[k].busy.includes(place));
  chosen = {place, indices};
  const reasons = data.misses.filter(([at]) => at === place).map(([, reason]) => reason);
  $('stationName').textContent = [`Station ${station.id}`, station.label].filter(Boolean).join(', ');
  $('stationFate').textContent = [fate(place) || 'the source', station.output && `last output ${station.output}`,
    ...station.faults ?? [], ...data.participle ? [] : reasons].filter(Boolean).join('; ');
  const [, round, sender, sinr, mishap] = station.missed && signals.nearestMisses.find(([at]) => at === place) || [];
  $('nearestMiss').hidden = !round;
  if (!round) return undefined;
  const index = frames.findIndex(frame => frame.round === round);
  $('nearestMiss').textContent = `Nearest miss: round ${grouped(round)}, from station ${sender}${sinr && `, SINR ${sinr}`}${mishap && `; ${mishap}`}`;
  $('nearestMiss').onclick = () => showFrame(index);
  return index;
}

function historyRow(index) {
  const frame = frames[index];
  const row = document.createElement('tr');
  const seen = frame.senders.includes(chosen.place) ? null : reception(chosen.place, frame);
  const more = seen?.sinr ? frame.counts[0] - 1 - seen.interferers.length : 0;
  const cells = !seen ? [transmission(chosen.place, frame), '', ''] : [
    (seen.sender === undefined ? 'hears nothing' : `${seen.heard ? 'hears' : 'loses'} ${stations[seen.sender].id}`)
      + (frame.dropped.includes(chosen.place) ? ', dropped' : '') + (frame.busy.includes(chosen.place) ? ', busy' : ''),
    seen.sinr,
    seen.interferers.map(place => stations[place].id).join(', ') + (more > 0 ? ` +${more}` : '')];
  for (const text of [grouped(frame.round), ...cells]) row.insertCell().textContent = text;
  row.title = frame.activity;
  row.classList.toggle('lost', frame.drowned.includes(chosen.place));
  row.classList.toggle('now', frame === current());
  row.onclick = () => showFrame(index);
  return row;
}

/** Lists the part of the history around the current round. */
function showHistory() {
  $('station').hidden = !chosen;
  if (!chosen) return;
  const {indices} = chosen;
  const now = indices.findLastIndex(index => index <= Number($('slider').value));
  const first = Math.max(0, Math.min(now - ROWS_SHOWN / 2, indices.length - ROWS_SHOWN));
  $('history').replaceChildren(...indices.slice(first, first + ROWS_SHOWN).map(historyRow));
  const row = $('history').children[now - first];
  if (row) $('scroller').scrollTop = row.offsetTop - $('scroller').clientHeight / 2;
  $('historyNote').textContent = [
    !indices.length ? 'Neither it nor any neighbour transmitted.'
      : signals.hasSignals ? `A sender needs an SINR of β = ${beta} or more.` : 'This channel gives no SINR.',
    indices.length > ROWS_SHOWN && `These are the ${ROWS_SHOWN} of its ${grouped(indices.length)} rounds around the current one.`,
    signals.hasSignals && indices.some(k => !(frames[k].round in signals.attempts))
      && 'The page has no room for the SINR of its most crowded rounds; sinr explain has it.',
    !data.whole && 'This page lacks some rounds; sinr explain has them all.',
  ].filter(Boolean).join(' ');
}

/** Draws the chosen station's range, a line to its sender, and dashed ones to the worst interferers. */
function drawChosen(context, frame) {
  if (!chosen) return;
  const {place} = chosen;
  context.strokeStyle = '#1b1f23';
  for (const [radius, width] of [[18, 2], [range * view.scale, 0.5]]) {
    context.lineWidth = width;
    context.beginPath();
    context.arc(screenX(stations[place].x), screenY(stations[place].y), radius, 0, 2 * Math.PI);
    context.stroke();
  }
  const seen = isListeningIn(place, frame) && reception(place, frame);
  if (seen?.sender === undefined) return;
  lines(context, [place, seen.sender], seen.heard ? '#0072b2' : '#1b1f23', 2.5);
  context.setLineDash([6, 4]);
  lines(context, seen.interferers.flatMap(other => [place, other]), '#d55e00', 2);
  context.setLineDash([]);
}
