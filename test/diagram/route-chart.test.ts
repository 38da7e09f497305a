import { expect, test } from 'vitest';
import { chartRoutes } from '../../src/diagram/route-chart';

const ICSSG = { events: 160, channels: 20, hosts: 20 };
const chart = (...routes) =>
  chartRoutes(
    ICSSG,
    routes.map(([event, channel, host]) => ({ event, channel, host })),
    false,
  );

test('a route stands level with its channel where there is room', () => {
  expect(chart([24, 6, 2], [30, 1, 1], [25, 6, 2]).routes.map(({ rows }) => rows)).toEqual([
    { owner: 1, event: 1, channel: 1, host: 1 },
    { owner: 6, event: 6, channel: 6, host: 2 },
    { owner: 7, event: 7, channel: 6, host: 2 },
  ]);
});

test('two routes of one event share its stop', () => {
  const rows = chart([20, 2, 2], [21, 3, 3], [20, 5, 5]).routes.map(({ rows }) => [
    rows.owner,
    rows.event,
    rows.channel,
  ]);
  expect(rows).toEqual([
    [2, 2, 2],
    [3, 2, 5],
    [4, 4, 3],
  ]);
});

test('hosts 10 to 19 appear only when used, and one that does not exist has no row', () => {
  expect(chart([20, 2, 2]).lines).toBe(10);
  expect(chart([20, 10, 10]).lines).toBe(20);
  expect(chart([20, 2, 99])).toMatchObject({ lines: 10, routes: [{ rows: { channel: 2, host: undefined } }] });
});

test('the chart grows only when the routes outnumber its rows', () => {
  const onChannel9 = (length) => chart(...Array.from({ length }, (_, event) => [event, 9, 9]));
  expect([onChannel9(10).rows, onChannel9(13).rows]).toEqual([10, 13]);
});
