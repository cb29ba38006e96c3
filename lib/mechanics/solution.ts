import type { OwnLines } from '../derivation/ask';
import type { Picture } from '../derivation/picture';
import type { Simultaneous } from '../derivation/simultaneous';
import type { Sketch } from '../derivation/sketch';
import type { Step } from '../derivation/step';
import type { Writer } from '../derivation/writer';
import type { Convention } from '../problem/convention';
import type { Beam, Problem } from '../problem/model';
import type { Answer } from './answer';
import type { Tampering } from './beam/tampering';
import type { ElasticaTampering } from './elastica/rod';
import type { FrameTampering } from './frame/structure';
import type { PlasticTampering } from './plastic/mechanism';
import type { SectionTampering } from './section/properties';

/** How a derivation is to differ from the true one. The result may be wrong, so it is not checked. */
export interface Detour {
  /** A student's lines, to go on from. */
  readonly own?: OwnLines;
  /** Another model in the place of the problem's. */
  readonly beam?: Beam;
  readonly frame?: Problem['frame'];
  readonly tampering?: Tampering &
    SectionTampering &
    FrameTampering &
    PlasticTampering &
    ElasticaTampering;
  /** The questions to answer, from the first index to before the second; by default, all. */
  readonly questions?: readonly [number, number];
  /** A beam is worked only as far as M(x), where statics is enough for that. */
  readonly stopsAtMoment?: boolean;
  /** No one will read the steps. */
  readonly isUnread?: boolean;
}

/** A figure of the results. With several pictures, they are the stages of a slider. */
export interface Exhibit {
  readonly title: string;
  readonly stages: readonly { readonly picture: Picture | Sketch; readonly caption?: string }[];
}

export interface Method {
  readonly id: string;
  readonly name: string;
}

/** The worked solution of any problem. */
export interface Solution {
  readonly problem: Problem;
  readonly method: string;
  /** Those that suit this kind of problem. */
  readonly methods: readonly Method[];
  readonly convention: Convention;
  /** The signs, in words. */
  readonly signs: string;
  readonly steps: readonly Step[];
  readonly answers: readonly Answer[];
  readonly warnings: readonly string[];
  readonly write: Writer;
  /** Whatever a step's value may hold that is not one of the problem's symbols. */
  readonly unknowns?: Simultaneous;
  /** The model in words, and drawn. */
  readonly describe: () => string;
  readonly figure: () => Picture | Sketch;
  /** These give answers away. */
  readonly exhibits: readonly (() => Exhibit)[];
  /** The same problem by the same method. */
  readonly again: (detour: Detour) => Solution;
}
