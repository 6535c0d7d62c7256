// Every URL parser drops the segments . and .., even when they are percent-encoded. So those names travel behind a tilde.

export const nameToSegment = (name: string): string => encodeURIComponent(/^~*\.\.?$/.test(name) ? `~${name}` : name);

/** Reverses `nameToSegment`, for a segment that is already percent-decoded. */
export const segmentToName = (segment: string): string => (/^~+\.\.?$/.test(segment) ? segment.slice(1) : segment);
