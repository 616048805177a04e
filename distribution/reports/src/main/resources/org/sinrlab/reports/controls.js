
// The controls, and the state in which the page opens.

const MISSED_LISTED = 24;

/** Shows a round, or else the next one that the page has. */
function goToRound(text) {
  const digits = text.replace(/[\s,_]/g, '');
  if (!/^\d+$/.test(digits)) {
    $('message').textContent = `'${text}' is not the number of a round.`;
    return;
  }
  const index = frames.findIndex(frame => BigInt(frame.round) >= BigInt(digits));
  showFrame(index < 0 ? frames.length - 1 : index);
  if (BigInt(current().round) === BigInt(digits)) return;
  $('message').textContent = (data.whole ? `Nobody transmits in round ${grouped(digits)}` : `This page lacks round ${grouped(digits)}`)
    + `; this is the ${index < 0 ? 'last' : 'next'} one shown.`;
}

/** Chooses a station and brings it into view, at its nearest miss if it was missed. */
function goToStation(place) {
  const miss = choose(place);
  const {x, y} = stations[place];
  const outside = screenX(x) < 0 || screenX(x) > map.clientWidth || screenY(y) < 0 || screenY(y) > map.clientHeight;
  if (outside || range * view.scale < 50) Object.assign(view, {x, y, scale: Math.max(view.scale, 70 / range)});
  showFrame(miss ?? $('slider').value);
}

function findStation(text) {
  const tests = [
    station => station.id === text,
    station => text && station.label === text,
    station => text && station.label.toLowerCase().includes(text.toLowerCase())];
  const place = tests.map(test => stations.findIndex(test)).find(found => found >= 0);
  if (place === undefined) $('message').textContent = `No station on this page is called '${text}'.`;
  else goToStation(place);
}

function listMissed() {
  const general = data.misses.filter(([place]) => place < 0).map(([, reason]) => reason);
  $('missed').hidden = !data.missed.length && !general.length;
  $('missedCount').textContent = data.missed.length ? `Missed: ${grouped(data.missed.length)} of the stations` : 'Missing';
  if (general.length) $('missedList').appendChild(document.createElement('div')).textContent = general[0];
  for (const place of data.missed.slice(0, MISSED_LISTED)) {
    const button = $('missedList').appendChild(document.createElement('button'));
    button.textContent = stations[place].id;
    button.title = data.misses.find(([at]) => at === place)?.[1] ?? fate(place);
    button.onclick = () => goToStation(place);
  }
  if (data.missed.length > MISSED_LISTED) $('missedList').append('and more');
}

function onSubmit(form, input, action) {
  $(form).onsubmit = event => {
    event.preventDefault();
    setPlaying(false);
    action($(input).value.trim());
  };
}

$('slider').max = frames.length - 1;
$('slider').oninput = () => move(0);
$('play').onclick = () => setPlaying(timer === null);
$('step').onclick = () => move(1);
$('back').onclick = () => move(-1);
$('fit').onclick = () => {
  fit();
  show();
};
$('close').onclick = () => {
  chosen = null;
  show();
};
onSubmit('goForm', 'goRound', goToRound);
onSubmit('findForm', 'findStation', findStation);
document.onkeydown = event => {
  const steps = {ArrowLeft: -1, ArrowRight: 1}[event.key];
  if (steps && event.target.tagName !== 'INPUT' && !event.altKey && !event.metaKey) move(steps);
};
for (const id of ['showLinks', 'showGrid', 'showZones', 'showIds', 'showOutputs']) $(id).onchange = show;
$('showZones').checked = signals.hasZones;
$('showZones').disabled = !signals.hasZones;
$('outputsLabel').hidden = !OUTPUT_COLOURS.size;
$('progress').textContent = `Stations that are ${DONE}`;
window.onresize = show;

let dragged = 0;
map.onpointerdown = () => dragged = 0;
map.onpointerleave = () => $('details').hidden = true;
map.onpointermove = event => {
  if (!event.buttons) return hover(event.offsetX, event.offsetY);
  dragged += Math.hypot(event.movementX, event.movementY);
  view.x -= event.movementX / view.scale;
  view.y += event.movementY / view.scale;
  show();
};
map.onclick = event => {
  const place = stationAt(event.offsetX, event.offsetY);
  if (dragged > 4 || place === undefined) return;
  choose(place);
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

/** Whether this run has the marks that not every run has. */
const OCCURS = {
  'active': data.states.some(([, , state]) => state === 'active'),
  'in range, drowned': frames.some(frame => frame.drowned.length),
  'leader': frames.some(frame => frame.leaders.length),
  'senses a busy channel': frames.some(frame => frame.busy.length),
  'acknowledged': frames.some(frame => frame.acknowledged.length),
  'missed at the end': data.missed.length > 0,
  'crashed': stations.some(station => station.crashAt >= 0),
  'dropped by a fault': frames.some(frame => frame.dropped.length),
  'jammer': jammers.length > 0,
  'jams': jammers.length > 0,
};
for (const kind of Object.keys(MARKS).reverse()) {
  if (OCCURS[kind] === false) continue;
  const entry = $('legend').appendChild(document.createElement('div'));
  const swatch = entry.appendChild(document.createElement('canvas'));
  entry.append(kind);
  mark(pen(swatch), kind, 10, 10, Math.min(4, 9 / MARKS[kind].size));
}
$('brokenPromise').hidden = !data.brokenPromise;
$('brokenPromise').textContent = `This run fails: ${data.brokenPromise}.`;
listMissed();
fit();
showFrame(data.failed ? frames.length - 1 : 0);
if (data.opening.length) {
  if (data.opening[0]) findStation(data.opening[0]);
  if (data.opening[1] !== '0') goToRound(data.opening[1]);
} else if (data.missed.length) {
  // Best is a station that came close, for one that nothing reached tells little.
  goToStation(signals.nearestMisses[0]?.[0] ?? data.missed[0]);
}
