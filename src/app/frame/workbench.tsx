import { lazy } from 'react';
import { EditorTabs } from '../editor/editor-tabs';
import { UnusedFileNote } from '../editor/unused-file-note';
import { Sidebar } from '../files/sidebar';
import { ProblemCounts } from '../problems/problem-counts';
import { ScopeChoice } from '../problems/scope-choice';
import { Banners } from './banners';
import { Guard } from './guard';
import { useLayout } from './layout';
import { SlotTabs } from './slot-tabs';
import { Split } from './split';
import { Views } from './views';

const WIDE_SCREEN = 1500;
const TALL_SCREEN = 900;

const SourceEditor = lazy(() => import('../editor/source-editor'));

export default function Workbench() {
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
