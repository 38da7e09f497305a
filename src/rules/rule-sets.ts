import { addresses } from './addresses';
import { availability } from './availability';
import { dialects } from './dialects';
import { ethernetCores } from './ethernet-cores';
import { ethernetNeeds } from './ethernet-needs';
import { firmwareFiles } from './firmware-files';
import { firmwareImages } from './firmware-images';
import { firmwareKernel } from './firmware-kernel';
import { hostLines } from './host-lines';
import { interruptCells } from './interrupt-cells';
import { interruptRoutes } from './interrupt-routes';
import { lists } from './lists';
import { missingPart } from './missing-part';
import { misspeltProperties } from './misspelt-properties';
import { mux } from './mux';
import { overlayNewNode } from './overlay-new-node';
import { ownership } from './ownership';
import { pins } from './pins';
import type { RuleSet } from './rule';

/** In the order of the manual. */
export const RULE_SETS: readonly RuleSet[] = [
  ownership,
  availability,
  lists,
  misspeltProperties,
  mux,
  missingPart,
  addresses,
  interruptCells,
  interruptRoutes,
  hostLines,
  ethernetCores,
  ethernetNeeds,
  pins,
  overlayNewNode,
  dialects,
  firmwareFiles,
  firmwareImages,
  firmwareKernel,
];
