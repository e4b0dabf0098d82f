/** What a lesson can use without importing it. */
import { Tex } from '../ui/Tex.tsx';
import Aside from './Aside.astro';
import * as figures from './figures.tsx';
import Goals from './Goals.astro';
import Key from './Key.astro';
import Predict from './Predict.astro';
import Term from './Term.astro';
import Worked from './Worked.astro';

export const PROSE = { ...figures, Aside, Goals, Key, Predict, Term, Tex, Worked };
