
// The player: the text about a round, the curve, and what shows under the pointer.

const SILENCE = ['0', 'nobody transmits', 0, 0, {}, [], [], [], []];
const frames = [];
for (const [round, activity, sent, heard, abilities, senders, receptions, drowned, leaders] of data.frames.length ? data.frames : [SILENCE]) {
  frames.push({
    round, activity, counts: [sent, heard], senders, receptions, drowned, leaders: leaders ?? frames.at(-1).leaders,
    busy: [], acknowledged: [], dropped: [], jammers: [], ...abilities,
  });
}
const grouped = number => BigInt(number).toLocaleString('en-US');
const current = () => frames[$('slider').value];
let timer = null;

function show() {
  const frame = current();
  const done = stations.filter(station => isDone(station, Number(frame.round))).length;
  $('round').textContent = `Round ${grouped(frame.round)}`;
  $('activity').textContent = frame.activity;
  $('counts').textContent = `${frame.counts[0]} transmit, ${frame.counts[1]} hear, ${frame.drowned.length} drowned; `
    + `${grouped(done)} of ${grouped(stations.length)} ${DONE}`;
  $('details').hidden = true;
  $('noZones').hidden = !signals.hasZones || !frame.senders.length || frame.round in signals.zones;
  drawMap(frame);
  drawCurve(Number(frame.round));
  showHistory();
}

function drawCurve(round) {
  const canvas = $('curve');
  const context = pen(canvas);
  const last = Math.max(1, data.curve.at(-1)[0], Number(frames.at(-1).round));
  const [left, right, top, bottom] = [12 + 7 * grouped(data.size).length, canvas.clientWidth - 4, 8, canvas.clientHeight - 22];
  const x = value => left + (right - left) * value / last;
  const y = count => bottom - (bottom - top) * count / data.size;
  context.strokeStyle = '#d0d7de';
  context.strokeRect(left, top, right - left, bottom - top);
  context.fillStyle = '#57606a';
  context.fillText('round 0', left, bottom + 15);
  context.textAlign = 'right';
  context.fillText(grouped(last), right, bottom + 15);
  context.fillText(grouped(data.size), left - 5, top + 5);
  context.fillText('0', left - 5, bottom + 3);
  context.strokeStyle = '#0072b2';
  context.lineWidth = 2;
  context.beginPath();
  let level = 0;
  for (const [at, count] of [...data.curve, [last, data.curve.at(-1)[1]]]) {
    context.lineTo(x(at), y(level));
    context.lineTo(x(at), y(count));
    level = count;
  }
  context.stroke();
  context.fillStyle = '#d55e00';
  context.fillRect(x(round) - 1, top, 2, bottom - top);
}

/** Returns the place of the station that this one hears in a round, if any. */
function heardBy(place, frame) {
  for (let k = 0; k < frame.receptions.length; k += 2) if (frame.receptions[k] === place) return frame.receptions[k + 1];
  return undefined;
}

function fate(place) {
  const {doneAt, wokeAt} = stations[place];
  if (data.participle) return doneAt < 0 ? `never ${DONE}` : place === data.source && !doneAt ? '' : `${DONE} in round ${grouped(doneAt)}`;
  return [wokeAt < 0 ? 'never woke' : wokeAt > 1 && `woke in round ${grouped(wokeAt)}`,
    doneAt < 0 ? 'never done' : `done in round ${grouped(doneAt)}`].filter(Boolean).join(', ');
}

/** Says how a station transmits in a round. */
function transmission(place, frame) {
  const power = frame.powers?.[frame.senders.indexOf(place)] ?? 1;
  return `transmits${power === 1 ? '' : ` at power ${+power.toPrecision(3)}`}${frame.acknowledged.includes(place) ? ', acknowledged' : ''}`;
}

function describe(place) {
  const station = stations[place];
  const frame = current();
  const heard = heardBy(place, frame);
  const output = outputAt(station, Number(frame.round));
  const box = value => Math.floor(value * Math.SQRT2 / range);
  return [
    `Station ${station.id}${place === data.source ? ', the source' : ''}`,
    station.label,
    `at (${station.x}, ${station.y}), box (${box(station.x)}, ${box(station.y)})`,
    station.power === 1 ? '' : `power ${station.power}`,
    fate(place),
    ...station.faults ?? [],
    output && `output ${output}`,
    [stateAt(station, Number(frame.round)), frame.leaders.includes(place) && 'leader'].filter(Boolean).join(', '),
    frame.busy.includes(place) && 'senses a busy channel',
    frame.senders.includes(place) ? transmission(place, frame)
      : heard !== undefined ? `hears station ${stations[heard].id}`
      : frame.dropped.includes(place) ? 'decodes a message, and a fault drops it'
      : frame.drowned.includes(place) ? 'in range of a transmitter, but drowned' : 'hears nothing',
  ].filter(Boolean).join('\n');
}

/** Returns the place of the station under a point of the map, if any. */
function stationAt(x, y) {
  const distance = station => Math.hypot(screenX(station.x) - x, screenY(station.y) - y);
  const nearest = stations.reduce((best, station, k) => distance(station) < distance(stations[best]) ? k : best, 0);
  return distance(stations[nearest]) > 12 ? undefined : nearest;
}

function hover(x, y) {
  const place = stationAt(x, y);
  const details = $('details');
  details.hidden = place === undefined;
  if (details.hidden) return;
  details.textContent = describe(place);
  details.style.left = `${Math.max(0, Math.min(x + 14, map.clientWidth - details.offsetWidth))}px`;
  details.style.top = `${y + 14}px`;
}

function showFrame(index) {
  $('slider').value = index;
  $('message').textContent = '';
  show();
}

function move(steps) {
  showFrame(Number($('slider').value) + steps);
}

function setPlaying(playing) {
  clearInterval(timer);
  timer = null;
  $('play').textContent = playing ? 'Pause' : 'Play';
  if (!playing) return;
  if (current() === frames.at(-1)) $('slider').value = 0;
  // A long run takes several rounds at a time, so that it plays in about a minute.
  timer = setInterval(() => {
    move(Math.ceil(frames.length / 500));
    if (current() === frames.at(-1)) setPlaying(false);
  }, 120);
}
