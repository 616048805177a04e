'use strict';

// The map: stations, links, the grid and one round, under a view that can be zoomed and panned.

const data = JSON.parse(document.getElementById('data').textContent);
/** What the run's channel said of the air. These scripts show it, and work none of it out. */
const signals = JSON.parse(document.getElementById('signals').textContent);
const {beta, range} = data;
const stations = data.stations.map(([id, label, x, y, doneAt, power, wokeAt, output]) =>
  ({id, label, x, y, doneAt, power, wokeAt, output, states: [], outputs: []}));
for (const [place, round, value] of data.outputs) stations[place].outputs.push({round, value});
for (const place of data.missed) stations[place].missed = true;
data.faults?.stations.forEach(([crashAt, believed, faults], place) => Object.assign(stations[place], {crashAt, believed, faults}));
const jammers = data.faults?.jammers.map(([x, y]) => ({x, y})) ?? [];
for (const [place, round, state] of data.states) stations[place].states.push({round, state});

/** The word for a station whose part of the goal is met. */
const DONE = data.participle || 'done';
const isDone = (station, round) => station.doneAt >= 0 && station.doneAt <= round;

const $ = id => document.getElementById(id);
const map = $('map');
const view = {x: 0, y: 0, scale: 1};
const screenX = x => (x - view.x) * view.scale + map.clientWidth / 2;
const screenY = y => map.clientHeight / 2 - (y - view.y) * view.scale;
const worldX = x => (x - map.clientWidth / 2) / view.scale + view.x;
const worldY = y => (map.clientHeight / 2 - y) / view.scale + view.y;

/** How each kind of station is drawn. Shapes differ as well as colours. */
const MARKS = {
  [`not ${DONE}`]: {colour: '#b0b5ba', shape: 'disc', size: 0.8},
  [DONE]: {colour: '#57606a', shape: 'disc', size: 0.9},
  'active': {colour: '#009e73', shape: 'square', size: 1},
  'leader': {colour: '#e69f00', shape: 'ring', size: 1.9},
  'senses a busy channel': {colour: '#cc79a7', shape: 'ring', size: 1.5},
  'acknowledged': {colour: '#009e73', shape: 'ring', size: 2.8},
  'hears': {colour: '#0072b2', shape: 'disc', size: 1.2},
  'in range, drowned': {colour: '#000', shape: 'cross', size: 1.4},
  'transmits': {colour: '#d55e00', shape: 'triangle', size: 1.9},
  'crashed': {colour: '#8c510a', shape: 'cross', size: 1},
  'dropped by a fault': {colour: '#8c510a', shape: 'ring', size: 2.2},
  'jammer': {colour: '#6a3d9a', shape: 'diamond', size: 1.8},
  'jams': {colour: '#6a3d9a', shape: 'square', size: 1.8},
  'missed at the end': {colour: '#c4006a', shape: 'diamond', size: 2.8},
};

/** Sizes a canvas for the screen, clears it, and returns its pen. */
function pen(canvas) {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  const context = canvas.getContext('2d');
  context.scale(devicePixelRatio, devicePixelRatio);
  context.font = '12px system-ui, sans-serif';
  return context;
}

function extent(group) {
  const box = {left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity};
  for (const {x, y} of group) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.bottom = Math.min(box.bottom, y);
    box.top = Math.max(box.top, y);
  }
  return box;
}

/** Frames all but the strays, which can also make the range far longer than the rest is wide. */
function fit() {
  const strays = new Set(data.strays);
  const box = extent(stations.filter((_, place) => !strays.has(place)));
  const margin = Math.min(range, strays.size ? Math.max(box.right - box.left, box.top - box.bottom) / 5 : range);
  view.x = (box.left + box.right) / 2;
  view.y = (box.bottom + box.top) / 2;
  view.scale = 0.95 * Math.min(
    map.clientWidth / (box.right - box.left + margin), map.clientHeight / (box.top - box.bottom + margin));
}

function stateAt(station, round) {
  return station.states.findLast(change => change.round <= round)?.state;
}

/** A station that is done has its last output, even if the page could not keep every change. */
function outputAt(station, round) {
  const last = station.outputs.at(-1);
  if (isDone(station, round) && last?.value !== station.output && !(last?.round > round)) return station.output;
  return station.outputs.findLast(change => change.round <= round)?.value ?? '';
}

/** The colour of each output. Shorter texts come first, which sorts whole numbers. */
const OUTPUT_COLOURS = new Map(
  [...new Set([...stations.map(station => station.output), ...data.outputs.map(change => change[2])])]
    .filter(Boolean)
    .sort((first, second) => first.length - second.length || (first < second ? -1 : 1))
    .map((value, k) => [value, ['#0072b2', '#d55e00', '#009e73', '#e69f00', '#cc79a7', '#56b4e9'][k]
      ?? `hsl(${k * 137.5 % 360} ${k % 2 ? '75% 56%' : '60% 34%'})`]));
// The members of a set stand out, and the others recede.
if (OUTPUT_COLOURS.has('false')) OUTPUT_COLOURS.set('false', '#d0d7de');

function drawOutputs(context, round, radius) {
  for (const station of stations) {
    const colour = OUTPUT_COLOURS.get(outputAt(station, round));
    if (!colour) continue;
    context.fillStyle = colour;
    context.beginPath();
    context.arc(screenX(station.x), screenY(station.y), 2.1 * radius, 0, 2 * Math.PI);
    context.fill();
  }
}

/** Writes IDs and outputs beside the stations, if few enough are in view, but never on top of another. */
function drawLabels(context, round) {
  const inView = stations.filter(({x, y}) =>
    screenX(x) > 0 && screenX(x) < map.clientWidth && screenY(y) > 0 && screenY(y) < map.clientHeight);
  if (inView.length > 60) return;
  const taken = [];
  context.fillStyle = '#1b1f23';
  for (const station of inView) {
    const output = $('showOutputs').checked && outputAt(station, round);
    const text = [$('showIds').checked && station.id, output && output !== 'false' && `→ ${output}`].filter(Boolean).join(' ');
    const [x, y, width] = [screenX(station.x) + 13, screenY(station.y) - 13, context.measureText(text).width];
    if (taken.some(other => Math.abs(other.y - y) < 12 && x < other.x + other.width && other.x < x + width)) continue;
    taken.push({x, y, width});
    context.fillText(text, x, y);
  }
}

function mark(context, kind, x, y, radius) {
  const {colour, shape, size} = MARKS[kind];
  const r = radius * size;
  context.fillStyle = context.strokeStyle = colour;
  context.lineWidth = Math.max(1, radius / 2.5);
  context.beginPath();
  if (shape === 'square') {
    context.rect(x - r, y - r, 2 * r, 2 * r);
  } else if (shape === 'triangle') {
    for (const [dx, dy] of [[0, -1.1], [1, 0.7], [-1, 0.7]]) context.lineTo(x + dx * r, y + dy * r);
  } else if (shape === 'diamond') {
    for (const [dx, dy] of [[0, -1], [1, 0], [0, 1], [-1, 0]]) context.lineTo(x + dx * r, y + dy * r);
    context.closePath();
  } else if (shape === 'cross') {
    for (const side of [-r, r]) {
      context.moveTo(x - r, y + side);
      context.lineTo(x + r, y - side);
    }
  } else {
    context.arc(x, y, r, 0, 2 * Math.PI);
  }
  if (['ring', 'cross', 'diamond'].includes(shape)) context.stroke(); else context.fill();
}

function lines(context, pairs, colour, width) {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.beginPath();
  for (let k = 0; k < pairs.length; k += 2) {
    context.moveTo(screenX(stations[pairs[k]].x), screenY(stations[pairs[k]].y));
    context.lineTo(screenX(stations[pairs[k + 1]].x), screenY(stations[pairs[k + 1]].y));
  }
  context.stroke();
}

function drawGrid(context) {
  const side = range / Math.SQRT2;
  const step = side * view.scale;
  if (step < 14) return;
  context.fillStyle = '#e9dfc8';
  const left = screenX(Math.ceil(worldX(0) / side) * side);
  const top = screenY(Math.floor(worldY(0) / side) * side);
  for (let k = 0; k * step < Math.max(map.clientWidth, map.clientHeight); k++) {
    context.fillRect(left + k * step, 0, 1, map.clientHeight);
    context.fillRect(0, top + k * step, map.clientWidth, 1);
  }
}

/** Shades the zone in which each transmitter is decoded, as a smooth curve through its outline. */
function drawZones(context, frame) {
  context.fillStyle = '#bfe3f7';
  signals.zones[frame.round]?.split(';').forEach((zone, k) => {
    const [longest, shares] = zone.split(' ');
    const sender = stations[frame.senders[k]];
    if (!sender) return;
    const [x, y, radius] = [screenX(sender.x), screenY(sender.y), longest * view.scale];
    const corners = [...shares ?? ''].map((digit, ray) => {
      const length = radius * signals.digits.indexOf(digit) / (signals.digits.length - 1);
      const angle = 2 * Math.PI * ray / shares.length;
      return [x + length * Math.cos(angle), y - length * Math.sin(angle)];
    });
    context.beginPath();
    if (!shares) context.arc(x, y, radius, 0, 2 * Math.PI);
    corners.forEach((corner, ray) => {
      const [before, after] = [corners.at(ray - 1), corners[(ray + 1) % corners.length]];
      const middle = other => [(corner[0] + other[0]) / 2, (corner[1] + other[1]) / 2];
      context.lineTo(...middle(before));
      context.quadraticCurveTo(...corner, ...middle(after));
    });
    context.fill();
  });
}

/** Draws a line from each station to where it believes that it stands. */
function drawBeliefs(context) {
  context.strokeStyle = '#8c510a';
  context.lineWidth = 1;
  context.beginPath();
  for (const {x, y, believed} of stations.filter(station => station.believed?.length)) {
    context.moveTo(screenX(x), screenY(y));
    context.lineTo(screenX(believed[0]), screenY(believed[1]));
  }
  context.stroke();
}

function drawMarked(context) {
  context.strokeStyle = context.fillStyle = '#a04c7c';
  context.lineWidth = 1;
  context.setLineDash([5, 3]);
  for (const [caption, places] of data.marked.filter(([, places]) => places.length)) {
    const box = extent(places.map(place => stations[place]));
    const [left, top] = [screenX(box.left) - 10, screenY(box.top) - 10];
    const [width, height] = [screenX(box.right) + 10 - left, screenY(box.bottom) + 10 - top];
    context.strokeRect(left, top, width, height);
    if (range * view.scale < 25) continue;
    if (height > 30) context.fillText(caption, left + width + 6, top + height / 2);
    else caption.split(', ').forEach((line, k) => context.fillText(line, left, top + height + 15 * (k + 1)));
  }
  context.setLineDash([]);
}

function drawScale(context) {
  const length = 10 ** Math.floor(Math.log10(160 / view.scale));
  context.fillStyle = '#ffffffd0';
  context.fillRect(6, map.clientHeight - 32, Math.max(130, length * view.scale + 12), 28);
  context.fillStyle = '#1b1f23';
  context.fillRect(12, map.clientHeight - 12, length * view.scale, 2);
  context.fillText(`${+length.toPrecision(1)} (the range is ${+range.toPrecision(4)})`, 12, map.clientHeight - 18);
}

function drawMap(frame) {
  const context = pen(map);
  const round = Number(frame.round);
  const unit = range * view.scale;
  const radius = Math.max(1.5, Math.min(5, unit / 14));
  const draw = (kind, station) => mark(context, kind, screenX(station.x), screenY(station.y), radius);
  if ($('showZones').checked) drawZones(context, frame);
  if ($('showGrid').checked) drawGrid(context);
  if ($('showLinks').checked && (unit > 25 || data.links.length < 20000)) lines(context, data.links, '#00000022', Math.min(1, unit / 60));
  lines(context, frame.receptions, '#0072b2', radius / 4);
  const outputs = $('showOutputs').checked && OUTPUT_COLOURS.size > 0;
  if (outputs) drawOutputs(context, round, radius);
  for (const station of stations) {
    const done = isDone(station, round);
    if (station.crashAt >= 0 && station.crashAt <= round) {
      draw('crashed', station);
      continue;
    }
    if (outputs && done && station.output) continue;
    draw(stateAt(station, round) === 'active' ? 'active' : done ? DONE : `not ${DONE}`, station);
  }
  for (const place of frame.leaders) draw('leader', stations[place]);
  for (let k = 0; k < frame.receptions.length; k += 2) draw('hears', stations[frame.receptions[k]]);
  for (const place of frame.drowned) draw('in range, drowned', stations[place]);
  for (const place of frame.dropped) draw('dropped by a fault', stations[place]);
  jammers.forEach((jammer, k) => draw(frame.jammers.includes(k) ? 'jams' : 'jammer', jammer));
  drawBeliefs(context);
  for (const place of frame.busy) draw('senses a busy channel', stations[place]);
  for (const place of frame.acknowledged) draw('acknowledged', stations[place]);
  for (const place of frame.senders) draw('transmits', stations[place]);
  for (const place of data.missed) draw('missed at the end', stations[place]);
  drawChosen(context, frame);
  drawLabels(context, round);
  drawMarked(context);
  drawScale(context);
}
