import 'mathlive';

// Loaded only when a student asks for it, since it is larger than the rest of the page together.

// Taken from the window, because the package's server build does not export it.
const { MathfieldElement } = window;

// KaTeX's fonts are on the page already, and nothing may be fetched from another host.
MathfieldElement.fontsDirectory = null;
MathfieldElement.soundsDirectory = null;
MathfieldElement.computeEngine = null;

export interface Keyboard {
  readonly close: () => void;
}

interface Options {
  readonly label: string;
  /** As LaTeX. */
  readonly symbols: readonly string[];
  readonly text: string;
  readonly change: (latex: string) => void;
  readonly submit: () => void;
}

const KEYS_IN_ROW = 9;

function layoutFor(symbols: readonly string[]): {
  rows: (string | { latex: string; insert: string })[][];
} {
  const letters = Array.from({ length: Math.ceil(symbols.length / KEYS_IN_ROW) }, (_, k) =>
    symbols.slice(k * KEYS_IN_ROW, (k + 1) * KEYS_IN_ROW),
  );
  const bracket = { latex: '\\langle\\;\\rangle', insert: '\\left\\langle #0\\right\\rangle' };
  return {
    rows: [
      ...letters,
      ['7', '8', '9', '+', '(', ')', '\\frac{#@}{#?}', '#@^{#?}', bracket],
      ['4', '5', '6', '-', '=', ';', '\\sqrt{#0}', '\\pi', "'"],
      ['1', '2', '3', '0', '.', '[left]', '[right]', '[backspace]', '[return]'],
    ],
  };
}

/** Puts a typeset field in `host`, with a keyboard of the problem's own symbols. */
export function openKeyboard(
  host: HTMLElement,
  { label, symbols, text, change, submit }: Options,
): Keyboard {
  const field = new MathfieldElement();
  const keyboard = window.mathVirtualKeyboard;
  field.setAttribute('aria-label', label);
  host.replaceChildren(field);
  field.mathVirtualKeyboardPolicy = 'manual';
  field.menuItems = [];
  field.inlineShortcuts = {};
  field.value = text;
  field.addEventListener('input', () => change(field.getValue('latex-expanded')));
  field.addEventListener(
    'beforeinput',
    (event) => (event as InputEvent).inputType === 'insertLineBreak' && submit(),
  );
  field.addEventListener('focusin', () => {
    keyboard.layouts = [{ label: '123', ...layoutFor(symbols) }, 'alphabetic'];
    keyboard.editToolbar = 'none';
    keyboard.show();
  });
  field.addEventListener('focusout', () => keyboard.hide());
  field.focus();
  return {
    close() {
      keyboard.hide();
      field.remove();
    },
  };
}
