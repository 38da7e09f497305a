import { lazy } from 'react';
import { Guard } from '../base/guard';
import { Split } from '../base/split';
import { Sidebar } from '../features/files/sidebar';
import { ProblemCounts } from '../features/problems/problem-counts';
import { ScopeChoice } from '../features/problems/scope-choice';
import { EditorTabs } from '../features/source/editor-tabs';
import { UnusedFileNote } from '../features/source/unused-file-note';
import { useLayout } from '../workspace/layout';
import { Banners } from './banners';
import { SlotTabs } from './slot-tabs';
import { Views } from './views';

const WIDE_SCREEN = 1500;
const TALL_SCREEN = 900;

const SourceEditor = lazy(() => import('../features/source/source-editor'));

export default function EditMode() {
  const { sidebar, maximised } = useLayout();
  return (
    <Split
      id="files"
      label="Width of the files"
      size={innerWidth < WIDE_SCREEN ? 200 : 248}
      minSizes={[170, 300]}
      closed={!sidebar || maximised}
    >
      <Guard title="The files">
        <Sidebar />
      </Guard>
      <div className="fill">
        <Banners />
        <Split id="editor" label="Width of the editor" size="50%" minSizes={[160, 120]} closed={maximised}>
          <Source />
          <Views />
        </Split>
      </div>
    </Split>
  );
}

function Source() {
  return (
    <Split
      id="problems"
      label="Height of the editor"
      orientation="vertical"
      size={innerHeight < TALL_SCREEN ? '69%' : '75%'}
      minSizes={[120, 36]}
    >
      <section className="fill" aria-label="Editor">
        <EditorTabs />
        <UnusedFileNote />
        <Guard title="The editor">
          <SourceEditor />
        </Guard>
      </section>
      <SlotTabs
        slot="bottom"
        label="Results"
        actions={
          <>
            <ScopeChoice />
            <ProblemCounts />
          </>
        }
      />
    </Split>
  );
}
