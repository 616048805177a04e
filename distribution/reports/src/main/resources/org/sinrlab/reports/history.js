
// One station's history: the rounds in which it transmitted or could have heard, with the SINR.

const ROWS_SHOWN = 200;

/** The chosen station's place and the indices of the frames that concern it, or null. */
let chosen = null;

/** Returns the sender that was heard or else the strongest, its SINR, and the others by strength. */
function reception(place, frame) {
  const here = stations[place];
  // Logarithms, because the signal of a very near sender is beyond any double.
  const level = other => Math.log(stations[other].power)
    - alpha * Math.log(Math.hypot(stations[other].x - here.x, stations[other].y - here.y) / range);
  const ranked = frame.senders.map(other => ({place: other, level: level(other)})).sort((a, b) => b.level - a.level);
  const heard = heardBy(place, frame);
  const sender = ranked.find(each => each.place === heard) ?? ranked[0];
  if (!sender) return null;
  const others = ranked.filter(each => each !== sender);
  const load = others.reduce((sum, each) => sum + Math.exp(each.level - sender.level), Math.exp(-sender.level) / (1 + epsilon) / beta);
  return {heard: heard !== undefined, sender: sender.place, sinr: 1 / load, interferers: others.map(each => each.place)};
}

/** Gives as many digits as it takes to tell the SINR from β. */
function sinrText(sinr) {
  const gap = Math.abs(sinr / beta - 1);
  return sinr.toPrecision(gap === 0 ? 4 : Math.max(4, Math.min(17, Math.floor(2 - Math.log10(gap)))));
}

function isListeningIn(place, frame) {
  return frame.drowned.includes(place) || heardBy(place, frame) !== undefined;
}

/** Opens a station's history, and returns the index of the frame of its nearest miss, if it was missed. */
function choose(place) {
  const station = stations[place];
  const indices = [...frames.keys()].filter(k => frames[k].senders.includes(place) || isListeningIn(place, frames[k]));
  chosen = {place, indices};
  const reasons = data.misses.filter(([at]) => at === place).map(([, reason]) => reason);
  $('stationName').textContent = [`Station ${station.id}`, station.label].filter(Boolean).join(', ');
  $('stationFate').textContent = [fate(place) || 'the source', station.output && `last output ${station.output}`,
    ...data.broadcast ? [] : reasons].filter(Boolean).join('; ');
  const miss = station.missed ? nearestMiss() : undefined;
  $('nearestMiss').hidden = !miss;
  if (miss) {
    $('nearestMiss').textContent = `Nearest miss: round ${grouped(frames[miss.index].round)}, from station `
      + `${stations[miss.sender].id}, SINR ${sinrText(miss.sinr)}`;
    $('nearestMiss').onclick = () => showFrame(miss.index);
  }
  return miss?.index;
}

/** Returns the lost reception with the best SINR, from a sender that was never heard if there is one. */
function nearestMiss() {
  const tries = chosen.indices.filter(index => isListeningIn(chosen.place, frames[index]))
    .map(index => ({index, ...reception(chosen.place, frames[index])})).filter(each => 'sender' in each);
  const known = new Set(tries.filter(each => each.heard).map(each => each.sender));
  return tries.filter(each => !each.heard)
    .sort((a, b) => known.has(a.sender) - known.has(b.sender) || b.sinr - a.sinr)[0];
}

function historyRow(index) {
  const frame = frames[index];
  const row = document.createElement('tr');
  const transmits = frame.senders.includes(chosen.place);
  const seen = transmits ? null : reception(chosen.place, frame);
  const names = seen?.interferers.slice(0, 3).map(place => stations[place].id).join(', ');
  const more = frame.counts[0] - 1 - Math.min(3, seen?.interferers.length);
  const cells = !seen ? [transmits ? 'transmits' : 'drowned', '', ''] : [
    `${seen.heard ? 'hears' : 'loses'} ${stations[seen.sender].id}`,
    (frame.counts[0] > frame.senders.length ? '< ' : '') + sinrText(seen.sinr),
    names + (more > 0 ? ` +${more}` : '')];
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
    indices.length ? `A sender is heard at an SINR of β = ${beta} or more.` : 'Neither it nor any neighbour transmitted.',
    indices.length > ROWS_SHOWN && `These are the ${ROWS_SHOWN} of its ${grouped(indices.length)} rounds around the current one.`,
    !data.zones && 'The SINR is that of the standard model, which this channel is not.',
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
  if (!seen) return;
  lines(context, [place, seen.sender], seen.heard ? '#0072b2' : '#1b1f23', 2.5);
  context.setLineDash([6, 4]);
  lines(context, seen.interferers.slice(0, 3).flatMap(other => [place, other]), '#d55e00', 2);
  context.setLineDash([]);
}
