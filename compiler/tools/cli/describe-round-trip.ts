import type { Data } from "../../../runtime/terms/data.ts";
import type { RoundTrip, RoundTripFinding } from "../check/round-trip.ts";

const EXAMPLES_OF_A_KIND = 3;

export const isMismatch = (finding: RoundTripFinding): boolean => finding.kind !== "ambiguous";

export function describeRoundTrip(
  { tried, undecided, findings }: RoundTrip,
  showSentence: (tokens: readonly Data[]) => string,
  showTerm: (term: Data) => string,
): string[] {
  const describe = (finding: RoundTripFinding): string => {
    const text = JSON.stringify(showSentence(finding.sentence));
    if (finding.kind === "ambiguous") return [`ambiguous: ${text}`, ...finding.meanings.map(showTerm)].join("\n  ");
    if (finding.kind === "not-generated")
      return `mismatch: ${text} parses as ${showTerm(finding.meaning)}, which does not generate it`;
    return finding.meaning === undefined
      ? `mismatch: ${text} is generated, and does not parse`
      : `mismatch: ${showTerm(finding.meaning)} generates ${text}, which does not parse as that`;
  };
  const ambiguous = findings.filter((finding) => !isMismatch(finding));
  const mismatched = findings.filter(isMismatch);
  const counts = [`${tried} tried`, `${ambiguous.length} ambiguous`, `${mismatched.length} mismatched`];
  if (undecided > 0) counts.push(`${undecided} undecided within the limits`);
  const examples = [ambiguous, mismatched].flatMap((kind) => kind.slice(0, EXAMPLES_OF_A_KIND));
  return [...examples.map(describe), `round trip of sentences: ${counts.join(", ")}`];
}
