import { LIMITS } from './limits';

export interface Matcher {
  test(text: string): boolean;
}

/** Gives the position after what it consumed, or -1. */
type Step = (text: string, at: number) => number;

/** A state with no successor accepts. */
interface State {
  readonly step?: Step;
  readonly next: State[];
}

/** Builds the states of a piece of a pattern, in front of what follows it. */
type Piece = (next: State) => State;

function stepOf(source: string, flags: string): Step {
  const atom = new RegExp(source, `${flags}y`);
  return (text, at) => {
    atom.lastIndex = at;
    return atom.test(text) ? atom.lastIndex : -1;
  };
}

/** Visits each fork at most once for each position, so no pattern takes exponential time. */
function accepts(start: State, text: string, positions: number[]): boolean {
  const visited = new Map<State, Set<number>>();
  const states = positions.map(() => start);
  for (let state = states.pop(); state; state = states.pop()) {
    const from = positions.pop() ?? 0;
    const at = state.step ? state.step(text, from) : from;
    if (at < 0) continue;
    if (state.next.length === 0) return true;
    if (state.next.length > 1) {
      const seen = visited.get(state) ?? new Set();
      if (seen.has(at)) continue;
      visited.set(state, seen.add(at));
    }
    for (const next of state.next) {
      states.push(next);
      positions.push(at);
    }
  }
  return false;
}

function boundsOf(token = ''): [number, number] | undefined {
  const counted = /^\{(\d+)(,?)(\d*)\}/.exec(token);
  if (counted) return [Number(counted[1]), Number(counted[2] ? counted[3] || Infinity : counted[1])];
  if (token.startsWith('?')) return [0, 1];
  return /^[*+]/.test(token) ? [token.startsWith('+') ? 1 : 0, Infinity] : undefined;
}

class Builder {
  #at = 0;
  #size = 0;
  #lookAheads = 0;

  constructor(
    private readonly tokens: readonly string[],
    private readonly flags: string,
  ) {}

  /** Reads to the end of the group or the pattern. */
  alternatives(): Piece {
    const branches: Piece[][] = [[]];
    for (let token = this.tokens[this.#at++]; token && token !== ')'; token = this.tokens[this.#at++]) {
      if (token === '|') branches.push([]);
      else branches.at(-1)?.push(this.#repeated(this.#atom(token)));
    }
    return (next) => this.#state(branches.map((pieces) => pieces.reduceRight((rest, piece) => piece(rest), next)));
  }

  #atom(token: string): Piece {
    if (/^\\[1-9k]/.test(token)) throw new SyntaxError('a back-reference among so many repeats could run for ever');
    if (token.startsWith('(') && !/[=!]$/.test(token)) return this.alternatives();
    const step = token.startsWith('(') ? this.#lookAround(token) : stepOf(token, this.flags);
    return (next) => this.#state([next], step);
  }

  #lookAround(opening: string): Step {
    const from = this.#at - 1;
    if (++this.#lookAheads > 2) throw new SyntaxError('look-arounds nest more than 2 deep');
    const inner = this.alternatives();
    this.#lookAheads--;
    if (opening.includes('<')) {
      const tokens = this.tokens.slice(from, this.#at);
      const varies = tokens.some((token) => new Set(boundsOf(token)).size > 1);
      if (varies) throw new SyntaxError('a look-behind needs a fixed width');
      return stepOf(tokens.join(''), this.flags);
    }
    const start = inner({ next: [] });
    return (text, at) => (accepts(start, text, [at]) === (opening === '(?=') ? at : -1);
  }

  #repeated(piece: Piece): Piece {
    const bounds = boundsOf(this.tokens[this.#at]);
    if (!bounds) return piece;
    this.#at++;
    const [least, most] = bounds;
    return (next) => {
      let start = this.#state([next]);
      if (most === Infinity) start.next.push(piece(start));
      else for (let count = least; count < most; count++) start = this.#state([next, piece(start)]);
      for (let count = 0; count < least; count++) start = piece(start);
      return start;
    };
  }

  #state(next: State[], step?: Step): State {
    if (++this.#size > LIMITS.patternStates) {
      throw new SyntaxError(`its repeats come to more than the limit of ${LIMITS.patternStates} steps`);
    }
    return { step, next };
  }
}

/** Matches a valid pattern, given as tokens, in polynomial time. The platform's engine cannot be interrupted. */
export function linearMatcher(tokens: readonly string[], flags: string): Matcher {
  const start = new Builder(tokens, flags).alternatives()({ next: [] });
  const anchored = tokens[0] === '^' && !tokens.includes('|') && !flags.includes('m');
  return { test: (text) => accepts(start, text, anchored ? [0] : [...Array(text.length + 1).keys()]) };
}
