import type { ComponentChildren } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { droppedFile } from '../host/threads.js';
import { act, shop } from '../shop.js';

const isPanel = ({ name }: File) => name.endsWith('.panel.json');

/** Panels go first, since a config may name one. */
const take = (files: Iterable<File>) => {
  const inOrder = [...files].sort((a, b) => Number(isPanel(b)) - Number(isPanel(a)));
  void act(async () => {
    for (const file of inOrder) await shop.drop(droppedFile(file));
  });
};

/** A file may be dropped anywhere on the page, and a table pasted. Returns whether one hovers. */
export function useDropping(): boolean {
  const [isHovering, setHovering] = useState(false);
  useEffect(() => {
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setHovering(event.type === 'dragover');
      if (event.type === 'drop') take(event.dataTransfer.files);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      document.addEventListener(type, onDrag);
    document.addEventListener('paste', ({ clipboardData, target }) => {
      const text = clipboardData?.getData('text') ?? '';
      if (text.trim().includes('\n') && !(target instanceof HTMLInputElement))
        take([new File([text], 'pasted text')]);
    });
  }, []);
  return isHovering;
}

export const DropZone = ({ children }: { children: ComponentChildren }) => (
  <label class="drop">
    <span>
      {children}, or <u>choose one</u>
    </span>
    <input
      type="file"
      multiple
      onChange={({ currentTarget }) => {
        take(currentTarget.files ?? []);
        currentTarget.value = '';
      }}
    />
  </label>
);
