// Finds the rooms that segments and fittings run through. They are many, so this is worked out on request and is not in the graph.
import { convert } from "./conversion.ts";
import type { Position } from "./layout.ts";
import { byPrecedence, conversionBetween } from "./link-building.ts";
import type { BuildingModel } from "./links.ts";
import { indexRooms, measureSpaces, type SpaceIndex } from "./space-index.ts";

/** Where a segment or a fitting runs, in metres. */
export interface Course {
  stepId: number;
  points: Position[];
}

/** A course in the coordinates of the model at the index `on`, with that model's rooms along it. `of` is its own model. */
export interface PlacedCourse extends Course {
  of: number;
  on: number;
  spaceStepIds: number[];
}

const STEP_METRES = 0.5;
const MAX_STEPS = 200;

function pointsAlong(points: Position[]): Position[] {
  return points.flatMap((to, index) => {
    const from = points[index - 1] ?? to;
    const length = Math.hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]);
    const steps = Math.min(MAX_STEPS, Math.ceil(length / STEP_METRES)) || 1;
    return Array.from({ length: steps }, (_, step) => {
      const part = (step + 1) / steps;
      return from.map((start, axis) => start + part * ((to[axis] as number) - start)) as Position;
    });
  });
}

const roomsAlong = (rooms: SpaceIndex, points: Position[]): number[] => [
  ...new Set(pointsAlong(points).flatMap((point) => rooms.locate(point).map(({ space }) => space.stepId))),
];

function placeCourses(models: BuildingModel[], courses: Course[], of: number, on: number): PlacedCourse[] {
  const { layout } = models[on] as BuildingModel;
  if (courses.length === 0 || layout.spaces.length === 0) return [];
  const conversion = conversionBetween(models, of, on);
  const rooms = indexRooms(measureSpaces(layout, on));
  return courses.map(({ stepId, points: own }) => {
    const points = own.map((point) => convert(conversion, point));
    return { stepId, of, on, points, spaceStepIds: roomsAlong(rooms, points) };
  });
}

/**
 * For a space of the model at the index `model`, gives the building's courses through it. For a segment or a fitting, gives its
 * own, among the rooms of the first model that has any along it. `courses` has each model's.
 */
export function findCourses(
  models: BuildingModel[],
  courses: Course[][],
  model: number,
  stepId: number,
): PlacedCourse[] {
  const own = courses[model]?.filter((course) => course.stepId === stepId) ?? [];
  if (own.length === 0)
    return courses
      .flatMap((all, of) => placeCourses(models, all, of, model))
      .filter(({ spaceStepIds }) => spaceStepIds.includes(stepId));
  return models
    .toSorted(byPrecedence)
    .flatMap((other) => placeCourses(models, own, model, models.indexOf(other)))
    .filter(({ spaceStepIds }) => spaceStepIds.length > 0)
    .slice(0, 1);
}
