
// The player: the controls, the text about a round, the curve, and a station's details.

const SILENCE = {round: '0', activity: 'nobody transmits', counts: [0, 0], senders: [], receptions: [], drowned: [], leaders: []};
const frames = data.frames.length ? data.frames : [SILENCE];
const grouped = number => BigInt(number).toLocaleString('en-US');
const current = () => frames[$('slider').value];
let timer = null;

function show() {
  const frame = current();
  const informed = stations.filter(station => station.informedAt >= 0 && station.informedAt <= Number(frame.round)).length;
  $('round').textContent = `Round ${grouped(frame.round)}`;
  $('activity').textContent = frame.activity;
  $('counts').textContent = `${frame.counts[0]} transmit, ${frame.counts[1]} hear, ${frame.drowned.length} drowned; `
    + `${grouped(informed)} of ${grouped(stations.length)} informed`;
  $('details').hidden = true;
  drawMap(frame);
  drawCurve(Number(frame.round));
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

function describe(place) {
  const station = stations[place];
  const frame = current();
  const heard = frame.receptions.findIndex((value, k) => k % 2 === 0 && value === place);
  const box = value => Math.floor(value * Math.SQRT2 / range);
  return [
    `Station ${station.id}${place === data.source ? ', the source' : ''}`,
    station.label,
    `at (${station.x}, ${station.y}), box (${box(station.x)}, ${box(station.y)})`,
    station.power === 1 ? '' : `power ${station.power}`,
    station.informedAt < 0 ? 'never informed' : place === data.source ? '' : `informed in round ${grouped(station.informedAt)}`,
    [stateAt(station, Number(frame.round)), frame.leaders.includes(place) && 'leader'].filter(Boolean).join(', '),
    frame.senders.includes(place) ? 'transmits'
      : heard >= 0 ? `hears station ${stations[frame.receptions[heard + 1]].id}`
      : frame.drowned.includes(place) ? 'in range of a transmitter, but drowned' : 'hears nothing',
  ].filter(Boolean).join('\n');
}

function hover(x, y) {
  const distance = station => Math.hypot(screenX(station.x) - x, screenY(station.y) - y);
  const nearest = stations.reduce((best, station, k) => distance(station) < distance(stations[best]) ? k : best, 0);
  const details = $('details');
  details.hidden = distance(stations[nearest]) > 12;
  details.textContent = describe(nearest);
  details.style.left = `${Math.max(0, Math.min(x + 14, map.clientWidth - details.offsetWidth))}px`;
  details.style.top = `${y + 14}px`;
}

function move(steps) {
  $('slider').value = Number($('slider').value) + steps;
  show();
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

$('slider').max = frames.length - 1;
$('slider').oninput = show;
$('play').onclick = () => setPlaying(timer === null);
$('step').onclick = () => move(1);
$('back').onclick = () => move(-1);
$('fit').onclick = () => {
  fit();
  show();
};
for (const id of ['showLinks', 'showGrid', 'showZones']) $(id).onchange = show;
// The zones are those of the standard model, and would be wrong for another channel.
$('showZones').checked = data.zones;
$('showZones').disabled = !data.zones;
window.onresize = show;
map.onpointerleave = () => $('details').hidden = true;
map.onpointermove = event => {
  if (!event.buttons) return hover(event.offsetX, event.offsetY);
  view.x -= event.movementX / view.scale;
  view.y += event.movementY / view.scale;
  show();
};
map.addEventListener('wheel', event => {
  event.preventDefault();
  const [x, y] = [worldX(event.offsetX), worldY(event.offsetY)];
  view.scale *= 2 ** (-event.deltaY / 300);
  view.x += x - worldX(event.offsetX);
  view.y += y - worldY(event.offsetY);
  show();
}, {passive: false});
for (const kind of Object.keys(MARKS).reverse()) {
  const entry = $('legend').appendChild(document.createElement('div'));
  const swatch = entry.appendChild(document.createElement('canvas'));
  entry.append(kind);
  mark(pen(swatch), kind, 10, 10, 4);
}
fit();
show();
