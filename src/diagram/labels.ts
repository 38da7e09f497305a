// The words that several blocks and views share.
import { word } from '../pru/learn/blocks';
import type { MemoryUse, Region, Route } from '../pru/model';
import { muxMeaning } from '../pru/mux';
import { sizeText } from '../source/words';
import type { SocName } from '../targets/socs';

export function addressOf(region: Region | undefined): string {
  return region?.physical === undefined ? '' : word(region.physical);
}

export function regionText(title: string, region: Region): string {
  return `${title}: ${sizeText(region.size)} at ${addressOf(region) || 'no physical address'}`;
}

export function muxText(soc: SocName | undefined, value: number): string {
  return `mux ${value}: ${muxMeaning(soc, value)}`;
}

/** Rounded up, so that a memory with anything in it is never 0% full. */
export function percentText({ used, size }: Pick<MemoryUse, 'used' | 'size'>): string {
  return `${Math.ceil((100 * used) / Math.max(1, size))}%`;
}

export function routeText({ event, channel, host }: Route): string {
  return channel === undefined ? `event ${event}, not mapped here` : `event ${event}, channel ${channel}, host ${host}`;
}
