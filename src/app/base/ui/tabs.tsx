import { Tabs as RadixTabs } from 'radix-ui';
import type { MouseEvent, ReactNode, WheelEvent } from 'react';

interface TabsProps {
  readonly label: string;
  readonly tabs: readonly { readonly id: string; readonly title: ReactNode }[];
  readonly value: string;
  readonly onChange: (id: string) => void;
  /** At the right end of the bar. */
  readonly actions?: ReactNode;
  /** The content of the chosen tab. */
  readonly children: ReactNode;
}

export function scrollSideways(event: WheelEvent): void {
  event.currentTarget.scrollLeft += event.deltaY;
}

/** Radix focuses a clicked tab by script, which would carry the editor's focus ring over to it. */
function focusWithoutRing(event: MouseEvent<HTMLElement>): void {
  if (event.button === 0) event.currentTarget.focus({ focusVisible: false });
}

export function Tabs({ label, tabs, value, onChange, actions, children }: TabsProps) {
  return (
    <RadixTabs.Root className="fill" value={value} onValueChange={onChange}>
      <div className="tab-bar">
        <RadixTabs.List className="tab-list" onWheel={scrollSideways} aria-label={label}>
          {tabs.map(({ id, title }) => (
            <RadixTabs.Trigger key={id} value={id} className="tab" onMouseDown={focusWithoutRing}>
              {title}
            </RadixTabs.Trigger>
          ))}
        </RadixTabs.List>
        {actions}
      </div>
      <RadixTabs.Content className="fill scroll" value={value}>
        {children}
      </RadixTabs.Content>
    </RadixTabs.Root>
  );
}
