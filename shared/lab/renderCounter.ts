// Counts renders from outside an app. React tells the DevTools hook of every commit, in production too,
// and the committed tree shows which components ran. No app imports this.

/** The parts of React's private Fiber that are read here. `e2e/together/counter.spec.ts` fails if they change. */
export interface Fiber {
  readonly tag: number;
  readonly flags: number;
  readonly index: number;
  readonly type: {
    readonly name?: string;
    readonly displayName?: string;
    readonly render?: Fiber['type'];
  } | null;
  readonly memoizedProps: Readonly<Record<string, unknown>>;
  readonly memoizedState: unknown;
  readonly stateNode: unknown;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
  readonly alternate: Fiber | null;
}

export interface Render {
  readonly name: string;
  /** A re-render is `wasted` when its commit changed nothing in the DOM below that component. */
  readonly kind: 'mount' | 'update' | 'wasted';
  readonly fiber: Fiber;
}

const COMPONENT_TAGS = new Set([0, 1, 11, 15]); // function, class, forwardRef, memo
const HOST_ELEMENT = 5;
const HOST_TEXT = 6;
const PERFORMED_WORK = 0b1;
const CHILD_DELETION = 0b1_0000;

/** Call before React loads. `onCommit` gets each commit's renders, parents first, and its tree. */
export function countRenders(onCommit: (renders: readonly Render[], root: Fiber) => void): void {
  Object.assign(window, {
    __REACT_DEVTOOLS_GLOBAL_HOOK__: {
      supportsFiber: true,
      renderers: new Map(),
      inject: () => 1,
      onScheduleFiberRoot() {},
      onCommitFiberUnmount() {},
      onCommitFiberRoot(_renderer: number, { current }: { current: Fiber }) {
        const renders: Render[] = [];
        visit(current, renders);
        onCommit(renders, current);
      },
    },
  });
}

/** Adds the renders at and below `fiber`, and returns whether the DOM changed there. */
function visit(fiber: Fiber, renders: Render[]): boolean {
  const previous = fiber.alternate;
  const rendered = COMPONENT_TAGS.has(fiber.tag) && (!previous || (fiber.flags & PERFORMED_WORK) !== 0);
  const position = renders.length;
  let changed = hostChanged(fiber, previous) || (fiber.flags & CHILD_DELETION) !== 0;

  // A subtree that React skipped is the very same objects, with flags left from an older commit.
  if (fiber.child !== previous?.child) {
    for (let child = fiber.child; child; child = child.sibling) {
      const moved = child.alternate !== null && child.alternate.index !== child.index;
      changed = visit(child, renders) || moved || changed;
    }
  }
  if (rendered) {
    const kind = previous ? (changed ? 'update' : 'wasted') : 'mount';
    renders.splice(position, 0, { name: nameOf(fiber.type), kind, fiber });
  }
  return changed;
}

function hostChanged({ tag, memoizedProps: props }: Fiber, previous: Fiber | null): boolean {
  if (tag !== HOST_ELEMENT && tag !== HOST_TEXT) return false;
  if (!previous) return true;
  const before = previous.memoizedProps;
  if (tag === HOST_TEXT || props === before) return props !== before;
  return Object.keys({ ...before, ...props }).some(
    (key) => inDom(key, before[key]) !== inDom(key, props[key]),
  );
}

/** What a prop puts in the DOM. Handlers and refs put nothing there, and child elements speak for themselves. */
function inDom(key: string, value: unknown): unknown {
  if (key === 'style') return JSON.stringify(value);
  return typeof value === 'function' || typeof value === 'object' ? undefined : value;
}

export function nameOf(type: Fiber['type']): string {
  return type?.displayName ?? (type?.render ? nameOf(type.render) : type?.name || 'Anonymous');
}
