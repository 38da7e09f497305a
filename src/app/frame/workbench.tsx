import { lazy } from 'react';
import { EditorTabs } from '../editor/editor-tabs';
import { UnusedFileNote } from '../editor/unused-file-note';
import { Sidebar } from '../files/sidebar';
import { ProblemCounts } from '../problems/problem-counts';
import { Banners } from './banners';
import { Guard } from './guard';
import { useLayout } from './layout';
import { SlotTabs } from './slot-tabs';
import { Split } from './split';
import { Views } from './views';

const SourceEditor = lazy(() => import('../editor/source-editor'));

export default function Workbench() {
  const { sidebar, maximised } = useLayout();
  return (
    <Split label="Width of the files" sized="first" size={216} minSize={170} closed={!sidebar || maximised}>
      <Guard title="The files">
        <Sidebar />
      </Guard>
      <div className="fill">
        <Banners />
        <Split label="Width of the editor" sized="first" size="46%" minSize={240} closed={maximised}>
          <Source />
          <Views />
        </Split>
      </div>
    </Split>
  );
}

function Source() {
  return (
    <Split label="Height of the problems" orientation="vertical" sized="second" size="31%" minSize={36}>
      <section className="fill" aria-label="Editor">
        <EditorTabs />
        <UnusedFileNote />
        <Guard title="The editor">
          <SourceEditor />
        </Guard>
      </section>
      <SlotTabs slot="bottom" label="Results" actions={<ProblemCounts />} />
    </Split>
  );
}
