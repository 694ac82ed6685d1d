import { callError, isPortError } from "@portwise/ports";
import { type Definition, demand, isNameList } from "./definition.js";
import { diffLines, type RecordingDifference, recordingDifferences } from "./differences.js";
import { callText, type Recording } from "./recording.js";
import type { PendingRecording } from "./service.js";
import type { Shelf } from "./shelf.js";

export interface Shelves {
  readonly pending: Shelf;
  readonly approved: Shelf;
}

/** A damaged recording counts as none, so that recording it again mends it. One in a newer format is refused. */
export function replaceable(shelf: Shelf, id: string): Promise<Recording | undefined> {
  return shelf.get(id).catch((error: unknown) => {
    if (isPortError(error, "corrupt")) return undefined;
    throw error;
  });
}

export function changesFrom(definition: Definition, approved: Recording, latest: Recording): RecordingDifference[] {
  const differences = recordingDifferences(definition, approved, latest);
  if (approved.outcome === latest.outcome) return differences;
  return [...differences, { path: "outcome", kind: "changed", expected: approved.outcome, actual: latest.outcome }];
}

export async function review(definition: Definition, shelves: Shelves): Promise<PendingRecording[]> {
  const reviews: PendingRecording[] = [];
  for (const { id, recording } of await shelves.pending.all()) {
    const { operation, input } = recording;
    const approved = await replaceable(shelves.approved, id);
    const status = approved ? "changed" : "new";
    const differences = approved ? changesFrom(definition, approved, recording) : [];
    const details = approved ? diffLines(differences) : [JSON.stringify(recording.exchanges, undefined, 2)];
    const text = [`${status}: ${callText(operation, input)}, id ${id}`, ...details].join("\n");
    reviews.push({ id, operation, input, status, differences, text });
  }
  return reviews;
}

/** The chosen pending ids. All are checked first, so that a mistyped one changes nothing. */
async function chosen(shelves: Shelves, ids: readonly string[] | undefined, operation: string): Promise<string[]> {
  demand(isNameList(ids), operation, "ids must be a list of ids from review().");
  const pending = new Set(await shelves.pending.ids());
  const missing = ids?.find((id) => !pending.has(id));
  if (missing === undefined) return [...new Set(ids ?? pending)];
  throw callError("not-found", operation, missing, { detail: "No such recording is pending. See review()." });
}

export async function approve(shelves: Shelves, ids: readonly string[] | undefined): Promise<string[]> {
  const accepted = new Map<string, Recording>();
  for (const id of await chosen(shelves, ids, "approve")) {
    await replaceable(shelves.approved, id);
    const recording = await shelves.pending.get(id);
    if (recording) accepted.set(id, recording);
  }
  for (const [id, recording] of accepted) {
    await shelves.approved.put(id, recording);
    await shelves.pending.delete(id);
  }
  return [...accepted.keys()];
}

export async function reject(shelves: Shelves, ids: readonly string[] | undefined): Promise<string[]> {
  const rejected = await chosen(shelves, ids, "reject");
  for (const id of rejected) await shelves.pending.delete(id);
  return rejected;
}
