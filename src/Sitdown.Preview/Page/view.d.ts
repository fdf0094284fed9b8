// What the server sends and takes. The records of the same names in C# say what each member means.

type PageView = {
  id: string;
  title: string;
  documents: DocumentLink[];
  pictures: PictureView[];
  problems: ProblemView[];
  notice: string | null;
  files: Record<string, string> | null;
  plan: PlanView | null;
  canUndo: boolean;
  canRedo: boolean;
};

type DocumentLink = { id: string; name: string; file: string; isPlan: boolean };
type SourceView = { file: string; line: number; start: number; end: number };
type PlanView = { people: PersonView[]; isSaved: boolean };
type PersonView = { name: string; room: number; seat: string };
type FloorView = { bounds: number[]; front: number; metersPerUnit: number; unit: string; isEditable: boolean };
type MarkView = { kind: "Missing" | "Clash" | "Gap"; shape: string; clip: string | null };

type PictureView = {
  title: string;
  svg: string;
  width: number;
  height: number;
  placing: number[];
  items: ItemView[];
  floor: FloorView | null;
};

type ItemView = {
  index: number;
  name: string;
  shape: string;
  bounds: number[];
  source: SourceView | null;
  pose: number[] | null;
  canSplit: boolean;
  numbers: Record<string, number | null> | null;
};

type ProblemView = {
  id: string;
  severity: "Info" | "Warning" | "Error";
  message: string;
  source: SourceView | null;
  picture: number;
  items: number[];
  marks: MarkView[];
  hasFreePlace: boolean;
};

type SeatAddress = { room: number; label: string };

type EditRequest = {
  action: "Move" | "Turn" | "Set" | "Free" | "Add" | "Copy" | "Split" | "Delete" | "Seat" | "Save" | "Discard" | "Undo" | "Redo";
  item?: number;
  dx?: number;
  dy?: number;
  value?: number | null;
  name?: string;
  seats?: SeatAddress[];
  force?: boolean;
};

type EditResult = {
  message: string;
  isRefused: boolean;
  offer: string | null;
  item: number | null;
  id: string | null;
  revision: string | null;
};

type LiveCheck = { item: ItemView | null; problems: ProblemView[]; summary: string };
