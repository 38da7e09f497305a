import type { editor } from 'monaco-editor/editor';
import type { ComponentType } from 'react';

/** Where a panel appears. */
export type Slot =
  /** A tab beside the editor. It is shown only once there is a result. */
  | 'view'
  /** Under a view that is `inspectable`, or beside it where the pane is wide and low. */
  | 'detail'
  /** Buttons at the right end of the views' tab bar. */
  | 'view-action'
  /** A tab under the editor, after Problems. */
  | 'bottom'
  /** A strip above the editor and the views. It renders nothing when it has nothing to say. */
  | 'banner'
  /** The whole page, chosen in the header. It stays mounted once visited. */
  | 'mode'
  /** A tab of the Reference mode. */
  | 'reference';

export interface PanelProps {
  /** What `show(id, topic)` last asked this panel for, such as a rule's id. */
  readonly topic?: string;
}

export interface Panel {
  readonly id: string;
  readonly slot: Slot;
  readonly title: string;
  /** Lower comes first within the slot. */
  readonly order: number;
  readonly inspectable?: boolean;
  readonly component: ComponentType<PanelProps>;
}

/** The default export of a feature's `plugin.ts`. It loads with the page, so it imports what is large lazily. */
export interface Plugin {
  readonly panels?: readonly Panel[];
  /** Takes the opened or dropped files whose names match, in place of the workspace. */
  readonly files?: { readonly names: RegExp; readonly open: (files: File[]) => Promise<void> };
  /** Runs once, when the editor exists. */
  readonly editor?: (editor: editor.IStandaloneCodeEditor) => Promise<void>;
}
