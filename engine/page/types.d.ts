// The types of the scripts in static/, and of the answers that the modules beside this file send them.
// Only the type checker reads this file.

/** Any part of the user's case. The form must show a faulty case too, so nothing is assumed about its shape. */
// biome-ignore lint/suspicious/noExplicitAny: see above
type Json = any;
/** A place in the case, with a number for the row of a list. */
type Keys = (string | number)[];

// Elements

/** What may stand in an element. False, null and undefined are left out, and lists are flattened. */
type Child = Node | string | number | boolean | null | undefined | Child[];
type Attributes = { on?: Handlers; props?: Props; [name: string]: unknown };
type Handlers = {
  click?: (event: MouseEvent) => unknown;
  focusin?: () => unknown;
  keydown?: (event: KeyboardEvent) => unknown;
  input?: (event: Event, node: HTMLInputElement) => unknown;
  change?: (event: Event, node: HTMLInputElement) => unknown;
  submit?: (event: Event, form: HTMLFormElement) => unknown;
};
/** The state of a control. `stored` is the text in the case, of which `value` may show only the number. */
type Props = { value?: string; checked?: boolean; stored?: string };

/** What dom.js and the form's controls keep on an element. */
interface Element {
  on?: Handlers;
  props?: Props;
  typed?: string;
}

// The state of the page

/** Where the draft came from. */
interface Source {
  file: string;
  example: string;
  digest: string;
  /** The file's text as it was opened. */
  text: string;
  /** The paths that a blank case is expected to have. */
  expected?: string[];
  /** The data as it was last saved, as JSON. */
  saved: string;
}

type OpenedCase = Omit<Source, "saved"> & { data: Json; saved?: string };
type Conflict = { isGone?: boolean; refused?: Fault[] };
type Tab = "tables" | "diagrams" | "trace" | "compare" | "limit" | "optimise" | "changes";
/** The questions whose answers follow the draft. */
type LiveQuestion = Tab | "verdict" | "drawing" | "form";
type Topic =
  | `answer ${LiveQuestion}`
  | "answer"
  | "alerts"
  | "bar"
  | "case opened"
  | "form"
  | "outdated"
  | "panel"
  | "panel shown"
  | "selection";

interface State {
  /** The draft, or null before a case is opened. It is never changed in place. */
  data: Json;
  source: Source;
  pinned: Json;
  /** It rises with every change to what a result rests on. */
  revision: number;
  answers: { [Q in LiveQuestion]?: Reply<Answers[Q]> & { revision: number } };
  /** The keys of the selected row. */
  selected: Keys | null;
  tab: Tab;
  /** The parts of the form that show their optional keys. */
  opened: Set<string>;
  showsAll: boolean;
  /** What has happened to the file on disk. */
  conflict: Conflict | null;
  note: string;
  languages: string[];
}

// The answers of the server

interface Answers {
  hello: { first: object | null; languages: string[]; edition: number };
  choices: { folder: string; files: string[]; examples: Example[] };
  standards: { standards: StandardChoice[] };
  open: OpenedCase;
  watch: { digest: string; edition: number };
  save: { file: string; digest: string };
  paste: { rows: PastedRow[]; has_header: boolean };
  form: FormAnswer;
  verdict: VerdictAnswer;
  drawing: { drawing: Plot | null };
  tables: { chapters: { title: string; grids: Grid[]; notices: NoticeGroup[] }[]; unused: NoticeGroup[] };
  diagrams: { chapters: { title: string; plots: Plot[] }[] };
  trace: Step & { children: Step[]; left_out: number; sensitivities: Sensitivity[] };
  compare: Comparison;
  limit: Limit;
  optimise: OptimiserChoices;
  optimum: Optimum;
  progress: { share: number | null };
  changes: Changes;
}

/** An answer, or the reasons why there is none. */
type Reply<T> = (T & { refused?: undefined }) | ({ refused: Fault[] } & { [K in keyof T]?: undefined });
type Fault = { message: string; code?: string; where?: string; path?: string; hint?: string };
type Example = { name: string; title: string; standards: string[] };
type StandardChoice = { id: string; title: string };
type PastedRow = Record<string, string>;
type MathSymbol = { text: string; subscript: string };
/** One element of a value or a check, which can be traced. */
type Subject = { standard: string; name: string; at: Record<string, string> };

// form.py and messages.py

interface FormAnswer {
  /** Null keeps the form as it stands. */
  blocks: Block[] | null;
  document_keys: string[];
  required: Keys[];
  defaults: { keys: Keys; text: string; subject: Subject }[];
  messages: FieldMessage[];
}

type Need = "now" | "optional" | "none";
type Block = {
  keys: string[];
  title: string;
  help: string;
  is_switch: boolean;
  fields: DeclaredField[];
  lists: List[];
};
type DeclaredField = Field & { keys: string[]; need: Need };

interface Field {
  title: string;
  kind: "number" | "text" | "boolean";
  unit: string;
  choices: string[];
  /** The words for each choice. The case stores the choice itself. */
  labels?: Record<string, string>;
  /** Whole sentences, with the help first. */
  about: string[];
  shown_unit?: string;
  /** The standard's unit, where the form shows the case's unit instead. */
  own_unit?: string;
  symbol?: MathSymbol;
  usual?: string;
  is_open?: boolean;
  has_default?: boolean;
}

interface List {
  keys: string[];
  title: string;
  help: string;
  element: string;
  need: Need;
  columns: DeclaredField[];
  /** Its rows, if they are read from a table file. */
  table_rows?: Json[];
}

/** A list, and those of its columns that are on screen. */
type ShownList = { list: List; columns: DeclaredField[] };

interface FieldMessage extends Fault {
  kind: "error" | "missing" | "unused" | "doubt" | "confirmed" | "conflict";
  keys: Keys;
  path: string;
  can_confirm?: boolean;
}

// results.py

interface VerdictAnswer {
  summary: Summary | null;
  faults: FieldMessage[];
  fault_count: number;
  drawing: Plot | null;
  is_slow: boolean;
}

type Summary = { verdict: string; conditions: NoticeGroup[]; results: Headline[] };

interface Headline {
  standard: string;
  title: string;
  verdict: string;
  check: string;
  inequality: string;
  utilisation: string;
  subject: Subject | null;
  reasons: string[];
}

type NoticeGroup = { heading: string; lines: string[] };
type Grid = { title: string; header: Cell[]; rows: GridRow[]; left_out: number };
/** `rows` are the rows of the form that it is about. */
type GridRow = { cells: Cell[]; rows: Keys[] };

interface Cell {
  text: string;
  numeric: boolean;
  verdict: string;
  governs: boolean;
  symbol?: MathSymbol;
  meaning?: string;
  subject?: Subject;
}

// tracing.py

interface Step {
  subject: Subject;
  title: string;
  symbol: string;
  value: string;
  equation: string;
  condition: string;
  notes: string;
  source: string;
  keys: Keys | null;
  is_leaf: boolean;
}

type Sensitivity = { path: string; keys: Keys; text: string };
type Breadcrumb = { subject: Subject; title: string };

// studies.py and changes.py

interface Comparison {
  summary: Summary;
  choices: Record<"against" | "at" | "along", Choice[]>;
  /** The range of the varied input. */
  values: string;
  parts: { grid: Grid; paragraphs: string[]; plots: Plot[] }[];
  notices: NoticeGroup[];
  skipped: SkippedStandard[];
}

type Choice = { value: string; title: string };
type SkippedStandard = { standard: string; why: string; can_run: boolean };
type LimitEnd = { which: string; text: string; binding: string; conditions: NoticeGroup[] };

interface Limit {
  path: string;
  keys: Keys;
  between: string[];
  unit: string;
  present: number | null;
  ends: LimitEnd[];
  obstacle: string;
  stretches: string[];
  x: number[];
  utilisation: (number | null)[];
  verdicts: string[];
}

type ChangedValue = { title: string; unit: string; before: string; after: string; subject: Subject };

interface Changes {
  pinned: Summary;
  now: Summary;
  inputs: { name: string; before: string | null; after: string | null }[];
  grids: Grid[];
  values: ChangedValue[];
  other_values: number;
}

// optimising.py

/** `range` has the two ends and the step. A field that the case no longer has comes with a `fault` instead. */
type OfferedField = { path: string; title?: string; keys?: Keys; range?: string[]; fault?: string };
type OptimiserChoices = { fields: OfferedField[]; goals: { selector: string; title: string }[]; edition: number };
/** What the user has chosen for one field. `sameAs` is the path of the field whose value it shares. */
type Variable = { field: Field; title?: string; range?: string[]; chosen: string[]; sameAs: string };

interface Optimum {
  passes: boolean;
  headline: string;
  summary: Summary;
  warnings: string[];
  grid: Grid;
  notices: NoticeGroup[];
  caution: string;
  /** It is empty unless the design passes. */
  edits: { keys: Keys; text: string }[];
  edition: number;
}

/** An answer of the optimiser, with all that it was asked for. */
interface FinishedSearch {
  answer: Reply<Optimum>;
  data: Json;
  file: string;
  task: string;
  /** The confirmations that the search did not use. */
  withdrawn: string[];
  /** The draft that accepting it gave. */
  accepted?: Json;
}

// drawings.py

interface Plot {
  caption: string;
  x_title: string;
  y_title: string;
  log_x: boolean;
  to_scale: boolean;
  /** How far texts reach beyond the shapes on the left, on the right, below and above, in points of the report. */
  margins: number[];
  series: Series[];
  above: Series[];
}

/** Null is a gap. Only the series that are drawn as lines have gaps. */
type Polyline = { x: (number | null)[]; y: (number | null)[] };

interface Series {
  kind: string;
  label: string;
  x: number[];
  y: number[];
  to: number[];
  shown: number[];
  colour: string;
  names: string[];
  texts: string[];
  /** With its subscript. It stands before each text. */
  symbol: string[];
  pointing: string;
  callouts: Callout[];
  style: number;
  rows: Keys[][];
  subjects: Subject[];
}

/** The length of an arrow or a leader line, and the place of its text, in points of the report. */
type Callout = { length: number; across: number; up: number; side: number };

/** From a value to its place on the screen. */
type Projection = (value: number) => number;
type Scale = Projection & { low: number; high: number; start: number; stop: number; isLog: boolean };
type Dimension = { low: number; high: number; symbol: string[]; text: string; rows?: Keys[]; subject?: Subject };
