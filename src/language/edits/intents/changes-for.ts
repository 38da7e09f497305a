import type { Change } from '../../../source/change';
import { quoted } from '../print';
import { planConsumer } from './add-consumer';
import { addRoute } from './add-route';
import { changeRoute, nameRoute, removeRoute } from './change-route';
import { addCore, moveCore, removeCore, replaceCore, setFirmware, setMux } from './cores';
import { deleteConsumer } from './delete-consumer';
import type { Intent, IntentContext } from './intent';
import { disabling, enabling } from './status';

/** Throws an `EditRefusal` for what this tree, SoC or kernel cannot have. */
export function changesFor(intent: Intent, context: IntentContext): readonly Change[] {
  switch (intent.kind) {
    case 'set-enabled':
      return intent.enabled ? enabling(context, [intent.node]) : disabling(intent.node);
    case 'set-text':
      return [
        context.tree.byPath.get(intent.node)?.properties.get(intent.name)?.parts[0]?.kind === 'string'
          ? { kind: 'set-item', node: intent.node, name: intent.name, index: 0, text: quoted(intent.text) }
          : { kind: 'set-property', node: intent.node, name: intent.name, value: quoted(intent.text) },
      ];
    case 'add-core':
      return addCore(context, intent.consumer, intent.core);
    case 'replace-core':
      return replaceCore(context, intent.consumer, intent.index, intent.core);
    case 'move-core':
      return moveCore(context, intent.consumer, intent.index, intent.to);
    case 'remove-core':
      return removeCore(context, intent.consumer, intent.index);
    case 'set-firmware':
      return setFirmware(context, intent.consumer, intent.index, intent.name);
    case 'set-mux':
      return setMux(context, intent.consumer, intent.index, intent.value);
    case 'add-route':
      return addRoute(context, intent.node);
    case 'change-route':
      return changeRoute(context, intent);
    case 'name-route':
      return nameRoute(context, intent.entry, intent.name);
    case 'remove-route':
      return removeRoute(context, intent.entry);
    case 'add-consumer':
      return planConsumer(context, intent.request).changes;
    case 'delete-consumer':
      return deleteConsumer(context, intent.consumer);
  }
}
