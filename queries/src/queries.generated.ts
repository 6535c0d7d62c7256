// Written by `npm run generate` from the headers in queries/.
export interface Queries {
  /** Which terminals does a device cut off, and in which rooms are they? */
  affected: {
    parameters: {
      /** the device: a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12 */
      object: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the objects of the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the name of the object's model */
      model: string;
      /** the device's name */
      device: string | null;
      /** a terminal that depends on it */
      terminal: string | null;
      /** the terminal's room, in any model of the building; null where none is known */
      space: string | null;
      /** the room's long name, such as its use */
      longName: string | null;
      /** the room's storey, else the terminal's */
      storey: string | null;
      /** the zones that hold the room, the nearest first */
      zones: string[];
      /** other rooms that are about as near to the terminal */
      orSpaces: string[];
      /** how the room is known: stated, inside or near */
      how: string | null;
      /** the GlobalId of the terminal */
      terminalId: string | null;
      /** its class */
      terminalClass: string;
      /** its step id */
      terminalStepId: number;
      /** the GlobalId of the device */
      deviceId: string | null;
      /** its class */
      deviceClass: string;
      /** its step id */
      deviceStepId: number;
      /** the name of the room's model */
      spaceModel: string | null;
      /** the room's GlobalId */
      spaceId: string | null;
      /** its step id */
      spaceStepId: number | null;
      /** the step ids of those other rooms that are in the same model */
      orSpaceStepIds: number[];
      /** the element that the device stops, such as a pump on a breaker; null where it cuts the terminal off itself */
      through: string | null;
      /** what the terminal loses: pipe, fuel, air, drain, power or signal; null where that is not known */
      medium: string | null;
      /** the step id of that element */
      throughStepId: number | null;
      /** its type's class, else its own */
      throughClass: string | null;
      /** what the row rests on: stated connections, or a board that is named by property or by sheet */
      source: string | null;
      /** the name of the terminal's model */
      terminalModel: string | null;
      /** the name of the model of the element that the device stops */
      throughModel: string | null;
      /** the GlobalId of the element that the device stops */
      throughId: string | null;
    };
  };
  /** Which zones, such as tenants, have rooms that a device cuts off? */
  "affected-zones": {
    parameters: {
      /** the device: a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12 */
      object: string;
      /** only the zones directly in this one */
      within?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the objects of the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the name of the object's model */
      model: string;
      /** the device's name */
      device: string | null;
      /** a zone, in any model of the building */
      group: string | null;
      /** how many of its spaces have a terminal that is cut off */
      spaces: number;
      /** their floor area in m², each by its weight in the zone */
      area: number | null;
      /** the spaces without an area */
      missing: number;
      /** the spaces whose weight is undefined, because of a cycle with a factor */
      undefinedWeights: number;
      /** their names */
      spaceNames: string[];
      /** the name of the zone's model */
      groupModel: string | null;
      /** the GlobalId of the group */
      groupId: string | null;
      /** its class */
      groupClass: string;
      /** its step id */
      groupStepId: number;
      /** the GlobalId of the device */
      deviceId: string | null;
      /** its class */
      deviceClass: string;
      /** its step id */
      deviceStepId: number;
      /** the names of the zones that it is directly in, to choose `within` from */
      wholes: string[];
      /** how many of those spaces are known to be cut off only because properties name a board */
      inferred: number;
      /** who holds the zone today, by its leases; null where it is vacant, or in no whole */
      tenant: string | null;
    };
  };
  /** Which spaces are let in part, more than once, or not at all? */
  allocation: {
    parameters: {
      /** add up the weights in the zones directly in this one, each times that zone's own factor; without it, the direct shares in all zones */
      within?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the space's name */
      space: string | null;
      /** its long name, such as a room's use */
      longName: string | null;
      /** its storey */
      storey: string | null;
      /** its floor area in m² */
      area: number | null;
      /** the sum of its shares; null where a cycle leaves one undefined */
      allocated: number | null;
      /** none, under, full or over */
      status: string | null;
      /** the zones that have a share */
      zones: string[];
      /** the quantity that states the area, or geometry */
      areaSource: string | null;
      /** the GlobalId of the space */
      spaceId: string | null;
      /** its class */
      spaceClass: string;
      /** its step id */
      spaceStepId: number;
      /** the GlobalId of `within` */
      withinId: string | null;
      /** room, outdoor, part or outline */
      floorKind: string;
      /** the step ids of the spaces that cover it */
      coveredBy: number[];
    };
  };
  /** What does each value of a key add up to, such as the area of each storey? */
  breakdown: {
    parameters: {
      /** any attribute, property or fact, such as storey, use or building (see `keys`) */
      by: string;
      /** a numeric property (see `measures`), or count; area unless given */
      measure?: string;
      /** objects of this class or its subtypes; spaces unless given */
      memberClass?: string;
      /** only this group's members, each with its weight */
      group?: string;
      /** a second key, to divide each value's total by */
      across?: string;
      /** only the objects that fit a rule, such as "use = office and region = North" */
      where?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** one value of the key; null for the objects that lack it */
      value: unknown;
      /** the sum of the measure; null where no object has it, or a weight that it needs is undefined */
      total: number | null;
      /** that as a percentage of the sum over all the objects */
      percent: number | null;
      /** the objects that have the measure */
      counted: number;
      /** the objects that lack it, and that the total leaves out */
      missing: number;
      /** the members whose weight is undefined, because of a cycle with a factor */
      undefinedWeights: number;
      /** the GlobalId of `group` */
      groupId: string | null;
      /** the objects in all rows that lack the measure, and that the percentage leaves out */
      baseMissing: number;
      /** the spaces that are in no row: outlines, parts, outdoor and excluded ones; in a group, those that give way */
      leftOut: number;
      /** one value of the second key */
      across: unknown;
      /** the key whose values are in `value` */
      key: string | null;
      /** the second key */
      acrossKey: string | null;
      /** the measure that is added up */
      measure: string | null;
      /** its unit; null for a plain number, and where it has several */
      unit: string | null;
    };
  };
  /** How large is each building, and what is its area used for? */
  buildings: {
    parameters: {
      /** only what fits a rule, such as "region = North" or "use = office" */
      where?: string;
      /** facts of the buildings, with commas between; each becomes a column of that name */
      show?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the building's portfolio */
      portfolio: string;
      /** its name, or that of its one model */
      building: string;
      /** how many models it has */
      models: number;
      /** the floor area of its rooms in m²; null where no room has one */
      area: number | null;
      /** the part that is offices, flats, stores and the like */
      usable: number;
      /** corridors, lobbies, stairs and lifts */
      circulation: number;
      /** plant rooms, server rooms and shafts */
      plant: number;
      /** the terraces, balconies and roofs that the model does not mark as outdoors */
      outdoor: number;
      /** the rooms without a use */
      unknownUse: number;
      /** `usable` as a percentage of it, `circulation` and `plant`; null where over a fifth of the area has no use */
      efficiency: number | null;
      /** the rooms without an area */
      missing: number;
      /** how many rooms it has */
      rooms: number;
      /** the names of its models */
      modelNames: string[];
      /** each key of `show` */
      [key: string]: unknown;
    };
  };
  /** Which models were added, revised or removed between two dates? */
  changes: {
    parameters: {
      /** a date, from its start, or a time, in ISO 8601; the very beginning unless given */
      since?: string;
      /** a date, to its end, or a time; now unless given */
      until?: string;
      /** only what fits a rule, such as "region = North" or "use = office" */
      where?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** its name today, or when it was removed */
      model: string;
      /** added, revised or removed */
      change: string;
      /** the floor area of its rooms at `since`; null where it did not exist, or that is not known */
      areaBefore: number | null;
      /** the same at `until` */
      areaAfter: number | null;
      /** how many rooms it has gained; null where that is not known */
      roomsAdded: number | null;
      /** how many it has lost */
      roomsRemoved: number | null;
      /** the time of its last change between the two */
      changedAt: string;
      /** the number of its revision at `since` */
      revisionBefore: number | null;
      /** the same at `until` */
      revisionAfter: number | null;
      /** whether `sheaf restore` can still bring a removed model back */
      isRestorable: boolean;
    };
  };
  /** Which circuits has a board, and which rooms does each feed? */
  circuits: {
    parameters: {
      /** the board: its panel name, a GlobalId, name, long name or tag; or else a step id like #12 */
      object: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the objects of the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the name of the object's model */
      model: string;
      /** the board's name */
      device: string | null;
      /** a circuit; null for the elements in none */
      group: string | null;
      /** the circuit's description */
      description: string | null;
      /** how many of its elements the board feeds */
      elements: number;
      /** the rooms of those elements */
      spaceNames: string[];
      /** how many of them are in no known room */
      unlocated: number;
      /** where the circuit comes from: stated by the file, sheet or property */
      how: string | null;
      /** the name of the circuit's model */
      groupModel: string | null;
      /** the GlobalId of the circuit */
      groupId: string | null;
      /** its class */
      groupClass: string | null;
      /** its step id */
      groupStepId: number | null;
      /** the GlobalId of the board */
      deviceId: string | null;
      /** its class */
      deviceClass: string;
      /** its step id */
      deviceStepId: number;
    };
  };
  /** What is in a room, or in a zone's rooms? */
  contents: {
    parameters: {
      /** the room or the zone: a GlobalId, name, long name or tag; or else a step id like #12 */
      object: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the objects of the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the name of the object's model */
      model: string;
      /** the room's name */
      space: string | null;
      /** an element in it */
      member: string | null;
      /** its type's name */
      typeName: string | null;
      /** how its room is known: stated, inside or near; between, where another room is about as near */
      how: string | null;
      /** the systems that hold it, the nearest first */
      systems: string[];
      /** for each of them, where that comes from: stated by the file, sheet or property */
      systemsHow: string[];
      /** the GlobalId of the member */
      memberId: string | null;
      /** its class */
      memberClass: string;
      /** its step id */
      memberStepId: number;
      /** the name of its model */
      memberModel: string | null;
      /** its tag */
      tag: string | null;
      /** the GlobalId of the room */
      spaceId: string | null;
      /** its class */
      spaceClass: string;
      /** its step id */
      spaceStepId: number;
    };
  };
  /** Which devices can cut a terminal, a room or a zone off? */
  "depends-on": {
    parameters: {
      /** a terminal, space, zone or storey: a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12 */
      object: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the objects of the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the name of the object's model */
      model: string;
      /** the object's name */
      member: string | null;
      /** a device that it depends on, in any model of the building */
      device: string | null;
      /** the device's tag */
      tag: string | null;
      /** the device's room */
      space: string | null;
      /** how many of the object's terminals the device cuts off */
      terminals: number;
      /** how many terminals the object has */
      ofTerminals: number;
      /** the name of the device's model */
      deviceModel: string | null;
      /** the GlobalId of the device */
      deviceId: string | null;
      /** its class */
      deviceClass: string;
      /** its step id */
      deviceStepId: number;
      /** the GlobalId of the object */
      memberId: string | null;
      /** its class */
      memberClass: string;
      /** its step id */
      memberStepId: number;
      /** the name of the device's type */
      typeName: string | null;
      /** the name of the room's model */
      spaceModel: string | null;
      /** its step id */
      spaceStepId: number | null;
      /** an element that the device stops on the way, such as a pump on a breaker; null where there is none */
      through: string | null;
      /** its step id */
      throughStepId: number | null;
      /** the name of its model */
      throughModel: string | null;
      /** what the row rests on: stated connections, or a board that is named by property or by sheet */
      source: string | null;
      /** the room's GlobalId */
      spaceId: string | null;
      /** how the device's room is known: stated, inside or near; between, where another is about as near */
      spaceHow: string | null;
      /** the GlobalId of the element that the device stops */
      throughId: string | null;
    };
  };
  /** What is wrong in the files? */
  findings: {
    parameters: {
      /** only the findings of this code */
      code?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the kind of finding */
      code: string;
      /** error, warning or info */
      severity: string;
      /** what is wrong, and how to fix it */
      message: string;
      /** the record that it concerns */
      stepId: number | null;
      /** how many findings of this code and severity the model has */
      count: number;
    };
  };
  /** Which groups does a model have, and how many members has each? */
  groups: {
    parameters: {
      /** only groups of this class or its subtypes */
      groupClass?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the group's name; empty groups are listed too */
      group: string | null;
      /** its members at depth 1 */
      directMembers: number;
      /** its members at any depth, groups included */
      members: number;
      /** its PredefinedType */
      predefinedType: string | null;
      /** the GlobalId of the group */
      groupId: string | null;
      /** its class */
      groupClass: string;
      /** its step id */
      groupStepId: number;
      /** its description */
      description: string | null;
      /** where the group comes from: stated by the file, sheet or property */
      how: string | null;
      /** whether it is a system, and no zone */
      isSystem: boolean;
      /** the board that it, or a system that holds it, is named after */
      board: string | null;
      /** its step id */
      boardStepId: number | null;
      /** the board's GlobalId */
      boardId: string | null;
    };
  };
  /** Which groups hold an object, through any nesting? */
  "groups-of": {
    parameters: {
      /** a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12 */
      object: string;
      /** only groups of this class or its subtypes */
      groupClass?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the object's name */
      member: string | null;
      /** a group that holds it */
      group: string | null;
      /** how much of the object counts towards the group; null where a cycle leaves that undefined */
      weight: number | null;
      /** the length of the shortest route; a direct member has 1 */
      depth: number;
      /** the names along one shortest route, from the object to the group */
      route: string[];
      /** the GlobalId of the group */
      groupId: string | null;
      /** its class */
      groupClass: string;
      /** its step id */
      groupStepId: number;
      /** the GlobalId of the member */
      memberId: string | null;
      /** its class */
      memberClass: string;
      /** its step id */
      memberStepId: number;
      /** where the row comes from: stated by the file, sheet or property */
      how: string | null;
      /** the group's description */
      description: string | null;
    };
  };
  /** Which valves, dampers or breakers must be shut to isolate a leak? */
  isolate: {
    parameters: {
      /** what leaks: a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12 */
      object: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the objects of the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the name of the object's model */
      model: string;
      /** the object's name */
      member: string | null;
      /** a valve, damper or breaker to shut */
      device: string | null;
      /** its tag */
      tag: string | null;
      /** its room, in any model of the building */
      space: string | null;
      /** the room's storey, else the device's */
      storey: string | null;
      /** whether these together isolate the leak; false where the flood reaches a generator, a tank or an open end */
      isolates: boolean;
      /** how many terminals this device cuts off; null where `affected` on it warns that it cannot tell */
      terminals: number | null;
      /** the GlobalId of the device */
      deviceId: string | null;
      /** its class */
      deviceClass: string;
      /** its step id */
      deviceStepId: number;
      /** the GlobalId of the object */
      memberId: string | null;
      /** its class */
      memberClass: string;
      /** its step id */
      memberStepId: number;
      /** the name of the device's type */
      typeName: string | null;
      /** the name of the room's model */
      spaceModel: string | null;
      /** its step id */
      spaceStepId: number | null;
      /** what the device shuts off: pipe, fuel, air, drain, power or signal; null where that is not known */
      medium: string | null;
      /** the room's GlobalId */
      spaceId: string | null;
      /** how the device's room is known: stated, inside or near; between, where another is about as near */
      spaceHow: string | null;
    };
  };
  /** Which attributes, properties and facts are there to break a total down by? */
  keys: {
    parameters: {
      /** those of objects of this class or its subtypes; IfcSpace unless given */
      memberClass?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the name to give to `breakdown` */
      key: string;
      /** how many objects have it */
      objects: number;
      /** how many different values it has */
      values: number;
      /** its commonest values */
      examples: string[];
    };
  };
  /** Which processes, resources, controls, actors or products is a group assigned to? */
  links: {
    parameters: {
      /** a GlobalId, name or long name */
      group?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the group's name */
      group: string | null;
      /** what it is assigned to */
      target: string | null;
      /** process, resource, control, actor or product */
      via: string | null;
      /** the GlobalId of the target */
      targetId: string | null;
      /** its class */
      targetClass: string;
      /** its step id */
      targetStepId: number;
      /** the GlobalId of the group */
      groupId: string | null;
      /** its class */
      groupClass: string;
      /** its step id */
      groupStepId: number;
    };
  };
  /** With what factor does each load case enter each combination? */
  "load-combinations": {
    parameters: {
      /** only this combination: a GlobalId or name */
      group?: string;
      /** list the members of this class, such as IfcStructuralAction, instead of the load cases */
      memberClass?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the combination */
      group: string | null;
      /** the load case */
      member: string | null;
      /** the case's weight in the combination */
      factor: number | null;
      /** the same, with each route multiplied by the Coefficient of every group on it, both ends included */
      effectiveFactor: number | null;
      /** the GlobalId of the group */
      groupId: string | null;
      /** its class */
      groupClass: string;
      /** its step id */
      groupStepId: number;
      /** the GlobalId of the member */
      memberId: string | null;
      /** its class */
      memberClass: string;
      /** its step id */
      memberStepId: number;
    };
  };
  /** Which numeric properties can a rollup add up, and in what unit? */
  measures: {
    parameters: {
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the name to give to `rollup` */
      measure: string;
      /** its SI unit or currency; null for a plain number */
      unit: string | null;
      /** how many objects have it */
      objects: number;
    };
  };
  /** What does a group hold, through any nesting, and with what weight? */
  members: {
    parameters: {
      /** a GlobalId, name or long name */
      group?: string;
      /** only members of this class or its subtypes */
      memberClass?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the group's name */
      group: string | null;
      /** a member at any depth */
      member: string | null;
      /** its long name, such as a room's use */
      longName: string | null;
      /** how much of the member counts towards the group; null where a cycle leaves that undefined */
      weight: number | null;
      /** the length of the shortest route; a direct member has 1 */
      depth: number;
      /** the member's whole floor area in m², unweighted */
      area: number | null;
      /** the quantity that states the area, or geometry */
      areaSource: string | null;
      /** the GlobalId of the member */
      memberId: string | null;
      /** its class */
      memberClass: string;
      /** its step id */
      memberStepId: number;
      /** the GlobalId of the group */
      groupId: string | null;
      /** its class */
      groupClass: string;
      /** its step id */
      groupStepId: number;
      /** whether it gives way to other members of the same floor, so that totals leave it out */
      covered: boolean;
      /** where the row comes from: stated by the file, sheet or property */
      how: string | null;
    };
  };
  /** Which objects are directly in several groups? */
  "multi-membership": {
    parameters: {
      /** only members of this class or its subtypes */
      memberClass?: string;
      /** only groups of this class or its subtypes */
      groupClass?: string;
      /** in at least this many groups; 2 unless given */
      min?: number;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the object's name */
      member: string | null;
      /** its long name, such as a room's use */
      longName: string | null;
      /** how many groups hold it directly */
      count: number;
      /** their names */
      groups: string[];
      /** the GlobalId of the member */
      memberId: string | null;
      /** its class */
      memberClass: string;
      /** its step id */
      memberStepId: number;
      /** for each of them, where that comes from: stated by the file, sheet or property */
      how: string[];
    };
  };
  /** Which objects are there of a class, in a group, or with some values? */
  objects: {
    parameters: {
      /** only objects of this class or its subtypes */
      memberClass?: string;
      /** any attribute or property (see `keys`), to be shown */
      by?: string;
      /** only the objects that have this value of `by`, in any letter case */
      value?: string;
      /** at most this many rows */
      limit?: number;
      /** only this group's members, at any depth: a GlobalId, name or long name, or a step id like #12 */
      group?: string;
      /** only the objects that fit a share sheet's rule, such as "storey = Ground floor and name = V-*" */
      where?: string;
      /** further keys, with commas between; each becomes a column of that name */
      show?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the object's name */
      member: string | null;
      /** its long name, such as a room's use */
      longName: string | null;
      /** its type's name */
      typeName: string | null;
      /** its storey */
      storey: string | null;
      /** the space that it is located in, or that contains it or its whole */
      space: string | null;
      /** its value of `by` */
      value: unknown;
      /** its floor area in m² */
      area: number | null;
      /** the GlobalId of the member */
      memberId: string | null;
      /** its class */
      memberClass: string;
      /** its step id */
      memberStepId: number;
      /** for a space: room, outdoor, part, outline or excluded */
      floorKind: string | null;
      /** the step id of that space */
      spaceStepId: number | null;
      /** how many rows there are without a limit */
      matches: number;
      /** the name of that space's model */
      spaceModel: string | null;
      /** whether it repeats an object of another model of its building */
      isRepeat: boolean;
      /** the building that its model is a file of */
      building: string | null;
      /** the systems that hold it, the nearest first */
      systems: string[];
      /** for each of them, where that comes from: stated by the file, sheet or property */
      systemsHow: string[];
      /** with `group`, where its membership comes from: stated, sheet or property */
      how: string | null;
      /** how that space is known: stated; inside or near, by its position; between, where another is about as near */
      spaceHow: string | null;
      /** with `group`, how many groups of its model that means */
      groups: number;
      /** the room's GlobalId */
      spaceId: string | null;
      /** each key of `show` */
      [key: string]: unknown;
    };
  };
  /** Who holds each unit on a day, and which are vacant? */
  occupancy: {
    parameters: {
      /** the zone that directly holds the units */
      within: string;
      /** a date; today unless given */
      on?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the unit */
      group: string | null;
      /** its weighted area in m² */
      area: number | null;
      /** who holds it; null where it is vacant */
      tenant: string | null;
      /** that tenant's last day, with any renewals; null where that is open */
      leaseEnds: string | null;
      /** who holds it next */
      nextTenant: string | null;
      /** that tenant's first day */
      nextLeaseStarts: string | null;
      /** its spaces without an area */
      missing: number;
      /** its spaces whose weight is undefined, because of a cycle with a factor */
      undefinedWeights: number;
      /** the GlobalId of the group */
      groupId: string | null;
      /** its class */
      groupClass: string;
      /** its step id */
      groupStepId: number;
      /** the day */
      on: string;
    };
  };
  /** Which objects are of a type? */
  occurrences: {
    parameters: {
      /** the type: a GlobalId, name, long name or tag; or else a step id like #12 */
      object: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the type's name */
      type: string | null;
      /** an occurrence of it */
      member: string | null;
      /** its storey */
      storey: string | null;
      /** the space that it is located in, or that contains it or its whole */
      space: string | null;
      /** the systems that hold it, the nearest first */
      systems: string[];
      /** for each of them, where that comes from: stated by the file, sheet or property */
      systemsHow: string[];
      /** the GlobalId of the member */
      memberId: string | null;
      /** its class */
      memberClass: string;
      /** its step id */
      memberStepId: number;
      /** its tag */
      tag: string | null;
      /** the name of that space's model */
      spaceModel: string | null;
      /** its step id */
      spaceStepId: number | null;
      /** the GlobalId of the type */
      typeId: string | null;
      /** its class */
      typeClass: string;
      /** its step id */
      typeStepId: number;
      /** how that space is known: stated; inside or near, by its position; between, where another is about as near */
      spaceHow: string | null;
      /** the room's GlobalId */
      spaceId: string | null;
    };
  };
  /** Which groups share members, without one holding the other? */
  overlap: {
    parameters: {
      /** only groups of this class or its subtypes */
      groupClass?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** one group of the pair; each pair is listed once */
      group: string | null;
      /** the other */
      other: string | null;
      /** the members, at any depth, that both hold */
      shared: number;
      /** their floor area in m², unweighted, with no floor counted twice */
      sharedArea: number | null;
      /** the shared spaces without an area */
      missing: number;
      /** the GlobalId of the group */
      groupId: string | null;
      /** its class */
      groupClass: string;
      /** its step id */
      groupStepId: number;
      /** the GlobalId of the other */
      otherId: string | null;
      /** its class */
      otherClass: string;
      /** its step id */
      otherStepId: number;
      /** the shared members that only properties put into either group */
      inferred: number;
    };
  };
  /** How large is each model, how much of it is zoned, and can it be trusted? */
  portfolio: {
    parameters: {
      /** only the models that fit a rule, such as "region = North", or that have a room which does */
      where?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** its objects, types and groups */
      objects: number;
      /** its groups */
      groups: number;
      /** its IfcSpaces */
      spaces: number;
      /** the floor area of its rooms in m², which leaves out outlines, parts and outdoor spaces */
      area: number | null;
      /** the area of the spaces that are in any zone, each once and in full */
      zonedArea: number | null;
      /** the rooms without an area */
      missing: number;
      /** its findings */
      findings: number;
      /** the errors among them */
      errors: number;
      /** the number of its current revision */
      revision: number;
      /** its schema */
      schema: string | null;
      /** the area of its GFA spaces in m²; null where it has none */
      grossArea: number | null;
      /** the area of its outdoor spaces in m²; null where it has none */
      outdoorArea: number | null;
      /** the building that the model is a file of */
      building: string | null;
      /** the part of its area that repeats rooms of another model of that building; null where none does */
      repeatedArea: number | null;
    };
  };
  /** What does each value of a key add up to across all models? */
  "portfolio-breakdown": {
    parameters: {
      /** any attribute, property or fact, such as storey, use or building (see `keys`) */
      by: string;
      /** a numeric property (see `measures`), or count; area unless given */
      measure?: string;
      /** objects of this class or its subtypes; spaces unless given */
      memberClass?: string;
      /** only this group's members, each with its weight */
      group?: string;
      /** a second key, to divide each value's total by */
      across?: string;
      /** only the objects that fit a rule, such as "use = office and region = North" */
      where?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the models' portfolio */
      portfolio: string;
      /** one value of the key; null for the objects that lack it */
      value: unknown;
      /** the sum of the measure; null where no object has it, or a weight that it needs is undefined */
      total: number | null;
      /** that as a percentage of the sum over all the objects */
      percent: number | null;
      /** the objects that have the measure */
      counted: number;
      /** the objects that lack it, and that the total leaves out */
      missing: number;
      /** the members whose weight is undefined, because of a cycle with a factor */
      undefinedWeights: number;
      /** how many models have the value */
      models: number;
      /** their names */
      modelNames: string[];
      /** the GlobalIds of the groups that `group` means in them */
      groupIds: string[];
      /** the objects in all rows that lack the measure, and that the percentage leaves out */
      baseMissing: number;
      /** the spaces that are in no row: outlines, parts, outdoor and excluded ones; in a group, those that give way */
      leftOut: number;
      /** the spaces that are in no row because they repeat another model's */
      repeats: number;
      /** the other objects that are in no row for that reason */
      repeatedElements: number;
      /** the elements that count though another model of their building has their GlobalId, elsewhere */
      apart: number;
      /** whether the rows lack members that another model of the building adds to a group within `group` */
      hasMembersElsewhere: boolean;
      /** one value of the second key */
      across: unknown;
      /** the key whose values are in `value` */
      key: string | null;
      /** the second key */
      acrossKey: string | null;
      /** the measure that is added up */
      measure: string | null;
      /** its unit; null for a plain number, and where it has several */
      unit: string | null;
    };
  };
  /** What do the groups of one name, such as a tenant, add up to across all models? */
  "portfolio-rollup": {
    parameters: {
      /** a numeric property (see `measures`), or count; area unless given */
      measure?: string;
      /** a GlobalId, name or long name */
      group?: string;
      /** only groups of this class or its subtypes */
      groupClass?: string;
      /** only members of this class or its subtypes */
      memberClass?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the models' portfolio */
      portfolio: string;
      /** the groups' name; null for those without one */
      group: string | null;
      /** how many models have a group of this name */
      models: number;
      /** the sum of weight × measure; null where no member has the measure, or a weight that it needs is undefined */
      total: number | null;
      /** the members that have the measure */
      counted: number;
      /** the members that lack it, and that the total leaves out */
      missing: number;
      /** the members whose weight is undefined, because of a cycle with a factor */
      undefinedWeights: number;
      /** how often a member counts again, because it is in several groups of this name */
      repeated: number;
      /** the spaces that give way to others of the same floor, and that only a count includes */
      covered: number;
      /** the names of those models */
      modelNames: string[];
      /** the GlobalIds of those groups */
      groupIds: string[];
      /** the spaces that are left out because they repeat another model's */
      repeats: number;
      /** the other members that are left out for that reason */
      repeatedElements: number;
      /** the members that count though another model of their building has their GlobalId, elsewhere */
      apart: number;
      /** whether the total lacks members that another model of the building adds to a group within this one */
      hasMembersElsewhere: boolean;
      /** the members that only properties put into the groups */
      inferred: number;
      /** the measure that is added up */
      measure: string | null;
      /** its unit; null for a plain number, and where it has several */
      unit: string | null;
    };
  };
  /** What are an object's attributes and properties? */
  properties: {
    parameters: {
      /** a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12 */
      object: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the object's name */
      member: string | null;
      /** the attribute, or the set's name, a dot and the property's */
      property: string;
      /** its value, in SI units */
      value: unknown;
      /** that unit; null for what is no measure, and where the model has the property in several */
      unit: string | null;
      /** the GlobalId of the member */
      memberId: string | null;
      /** its class */
      memberClass: string;
      /** its step id */
      memberStepId: number;
      /** the space that it is located in, or that contains it or its whole */
      space: string | null;
      /** that space's step id */
      spaceStepId: number | null;
      /** how many members it has, if it is a group */
      members: number;
      /** the name of that space's model */
      spaceModel: string | null;
      /** element, space, type, system or group; null for any other object */
      kind: string | null;
      /** the step id of its type */
      typeStepId: number | null;
      /** how that space is known: stated; inside or near, by its position; between, where another is about as near */
      spaceHow: string | null;
      /** whether it comes from a fact sheet */
      isFact: boolean;
      /** the room's GlobalId */
      spaceId: string | null;
      /** the GlobalId of its type */
      typeId: string | null;
      /** other rooms that are about as near to it */
      orSpaces: string[];
      /** the step ids of those that are in the same model as its room */
      orSpaceStepIds: number[];
    };
  };
  /** How far can each model's answers be trusted, and what should be fixed first? */
  readiness: {
    parameters: {
      /** only what fits a rule, such as "region = North" or "use = office" */
      where?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** low where its areas may be wrong; medium where only uses, systems or networks are lacking; else high */
      trust: string;
      /** the rooms that have an area */
      areaKnown: number | null;
      /** the area that a finding puts in doubt: an assumed unit, an implausible size, overlaps, unmarked outdoors */
      areaInDoubt: number | null;
      /** the area that has a use */
      useKnown: number | null;
      /** the terminals and devices that are in a system */
      inSystem: number | null;
      /** the terminals and devices that are in a known room */
      located: number | null;
      /** the valves, dampers and breakers for which `affected` has no doubt */
      traceable: number | null;
      /** its findings that are errors */
      errors: number;
      /** what to fix, the most important first; null where there is nothing */
      advice: string | null;
      /** the building that it is a file of */
      building: string | null;
    };
  };
  /** What area does each zone hold, and what percentage is that? */
  "rental-shares": {
    parameters: {
      /** only the zones directly in this one, as percentages of its area */
      within?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the zone's name */
      group: string | null;
      /** the weighted area of its spaces, in m² */
      area: number | null;
      /** the area of `within`, else of the model's rooms and any other floor that a zone counts */
      base: number | null;
      /** the area, times the weight, as a percentage of the base */
      percent: number | null;
      /** the zone's spaces without an area, which it leaves out */
      missing: number;
      /** the zone's spaces whose weight is undefined, because of a cycle with a factor */
      undefinedWeights: number;
      /** the spaces without an area that the base leaves out */
      baseMissing: number;
      /** where the areas come from */
      areaSources: string[];
      /** the GlobalId of the group */
      groupId: string | null;
      /** its class */
      groupClass: string;
      /** its step id */
      groupStepId: number;
      /** the GlobalId of `within` */
      withinId: string | null;
      /** the zone's spaces that give way to others of the same floor */
      covered: number;
      /** its own factor in `within`, which scales its percent; 1 without `within` */
      weight: number;
      /** the part of its area that repeats rooms of another model of its building */
      repeatedArea: number;
    };
  };
  /** What does each group add up to? */
  rollup: {
    parameters: {
      /** a numeric property (see `measures`), or count; area unless given */
      measure?: string;
      /** a GlobalId, name or long name */
      group?: string;
      /** only groups of this class or its subtypes */
      groupClass?: string;
      /** only members of this class or its subtypes */
      memberClass?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the group's name */
      group: string | null;
      /** the sum of weight × measure; null where no member has the measure, or a weight that it needs is undefined */
      total: number | null;
      /** the members that have the measure */
      counted: number;
      /** the members that lack it, and that the total leaves out */
      missing: number;
      /** the members whose weight is undefined, because of a cycle with a factor */
      undefinedWeights: number;
      /** the GlobalId of the group */
      groupId: string | null;
      /** its class */
      groupClass: string;
      /** its step id */
      groupStepId: number;
      /** the spaces that give way to others of the same floor, and that only a count includes */
      covered: number;
      /** in a load group, the total of a load's value with each Coefficient applied too, as IFC2X3 states its factors */
      effectiveTotal: number | null;
      /** the members that only properties put into the group */
      inferred: number;
      /** the measure that is added up */
      measure: string | null;
      /** its unit; null for a plain number, and where it has several */
      unit: string | null;
    };
  };
  /** Which rooms are behind a total, and why has each its use? */
  rooms: {
    parameters: {
      /** only what fits a rule, such as "region = North" or "use = office" */
      where?: string;
      /** only the rooms in one row of a breakdown by this key: that of `value` */
      by?: string;
      /** a value of `by`; without it, the rooms that have none */
      value?: string;
      /** further keys, with commas between; each becomes a column of that name */
      show?: string;
      /** at most this many rows */
      limit?: number;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** its building, or its name where it has none */
      building: string;
      /** the room's name */
      space: string | null;
      /** its long name */
      longName: string | null;
      /** its storey */
      storey: string | null;
      /** its floor area in m² */
      area: number | null;
      /** what it is for; null where that is not known */
      use: string | null;
      /** where that comes from: facts, classification or name */
      useSource: string | null;
      /** the word of the lists that decided */
      useWord: string | null;
      /** the model's name */
      model: string;
      /** usable, circulation, plant or outdoor */
      useGroup: string | null;
      /** the GlobalId of the room */
      spaceId: string | null;
      /** its class */
      spaceClass: string;
      /** its step id */
      spaceStepId: number;
      /** how many rows there are without a limit */
      matches: number;
      /** each key of `show` */
      [key: string]: unknown;
    };
  };
  /** Which objects have some text in their name, tag, class, type or description? */
  search: {
    parameters: {
      /** a part of a name, long name, tag, class, type, ObjectType or Description, in any letter case; or a whole GlobalId, or a step id like #12 */
      text: string;
      /** only objects of this class or its subtypes */
      memberClass?: string;
      /** at most this many rows */
      limit?: number;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the object's name */
      member: string | null;
      /** its long name, such as a room's use */
      longName: string | null;
      /** its tag */
      tag: string | null;
      /** how many groups hold it, at any depth */
      groups: number;
      /** the GlobalId of the member */
      memberId: string | null;
      /** its class */
      memberClass: string;
      /** its step id */
      memberStepId: number;
      /** its type's name */
      typeName: string | null;
      /** its storey */
      storey: string | null;
      /** how many rows there are without a limit */
      matches: number;
      /** element, space, type, system or group; null for any other object */
      kind: string | null;
      /** the space that it is located in, or that contains it or its whole */
      space: string | null;
      /** how that space is known: stated, inside or near; between, where another is about as near */
      spaceHow: string | null;
    };
  };
  /** Which places does a system serve, or have members in? */
  serves: {
    parameters: {
      /** only this system: a GlobalId, name or long name */
      group?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the system */
      group: string | null;
      /** a site, building, storey or space */
      place: string | null;
      /** its long name, such as a room's use */
      longName: string | null;
      /** any of: serves, serves through a subsystem, referenced in, has members in */
      how: string | null;
      /** the GlobalId of the place */
      placeId: string | null;
      /** its class */
      placeClass: string;
      /** its step id */
      placeStepId: number;
      /** the GlobalId of the group */
      groupId: string | null;
      /** its class */
      groupClass: string;
      /** its step id */
      groupStepId: number;
      /** the name of the place's model; a room may be in another model of the building */
      placeModel: string | null;
      /** how many of the system's terminals are in no known room */
      unlocated: number;
      /** how many of the system's members only properties put into it */
      inferred: number;
    };
  };
  /** Which systems contain an object, through any nesting? */
  "systems-containing": {
    parameters: {
      /** a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12 */
      object: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the object's name */
      member: string | null;
      /** a group that holds it */
      group: string | null;
      /** how much of the object counts towards the group; null where a cycle leaves that undefined */
      weight: number | null;
      /** the length of the shortest route; a direct member has 1 */
      depth: number;
      /** the names along one shortest route, from the object to the group */
      route: string[];
      /** the GlobalId of the group */
      groupId: string | null;
      /** its class */
      groupClass: string;
      /** its step id */
      groupStepId: number;
      /** the GlobalId of the member */
      memberId: string | null;
      /** its class */
      memberClass: string;
      /** its step id */
      memberStepId: number;
      /** where the row comes from: stated by the file, sheet, property, part or connected */
      how: string | null;
      /** the group's description */
      description: string | null;
      /** the board that the group, or one that holds it, is named after */
      board: string | null;
      /** its step id */
      boardStepId: number | null;
    };
  };
  /** What does each tenant hold alone and in common, and what part of a cost is that? */
  "tenant-statement": {
    parameters: {
      /** the zone that directly holds the tenants' zones */
      within: string;
      /** an amount to divide among one model's tenants, such as 1250.50 */
      cost?: number;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the tenant */
      group: string | null;
      /** the area of its spaces of weight 1, in m² */
      exclusive: number | null;
      /** its share of its other spaces */
      common: number | null;
      /** the two together */
      total: number | null;
      /** its total, times its weight, as a percentage of all tenants' */
      percent: number | null;
      /** its part of the cost; null while there are problems */
      cost: number | null;
      /** its spaces without an area */
      missing: number;
      /** its spaces whose weight is undefined, because of a cycle with a factor */
      undefinedWeights: number;
      /** what stands against dividing a cost: rooms without an area or a weight, over-allocated ones, and negative shares */
      problems: string[];
      /** the rooms that the tenants share only in part */
      underAllocated: string[];
      /** the rooms that no tenant holds; first those that a share sheet gives to some other zone */
      unallocated: string[];
      /** the GlobalId of the group */
      groupId: string | null;
      /** its class */
      groupClass: string;
      /** its step id */
      groupStepId: number;
      /** its spaces that give way to others of the same floor */
      covered: number;
      /** the GlobalId of `within` */
      withinId: string | null;
      /** its own factor in `within`, which scales its percent and cost */
      weight: number;
      /** how many problems there are; the three lists are cut where all rows together would have over 100,000 entries */
      problemCount: number;
      /** how many rooms are shared only in part */
      underAllocatedCount: number;
      /** how many rooms no tenant holds */
      unallocatedCount: number;
    };
  };
  /** Where can the network round an object not be traced? */
  traceability: {
    parameters: {
      /** a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12 */
      object: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the objects of the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the name of the object's model */
      model: string;
      /** the object's name */
      member: string | null;
      /** terminal, generator, tank, shut-off, exchanger, device, passage (a segment or fitting), space or group */
      role: string | null;
      /** why `affected` or `depends-on` may be incomplete; docs/networks.md explains each */
      reason: string | null;
      /** an element where the cause lies */
      at: string | null;
      /** for how many of its terminals the reason holds; for a device, how many possible consumers it cuts off, else 1 */
      cases: number;
      /** how many terminals the object is or has */
      terminals: number;
      /** for a space or a group: how many terminals of the building are in no known room */
      unlocated: number;
      /** an open end, generator or tank that no valve, damper or breaker parts from the object */
      feed: string | null;
      /** which of those three it is */
      feedRole: string | null;
      /** whether the object itself has a connection */
      isConnected: boolean;
      /** the GlobalId of the object */
      memberId: string | null;
      /** its class */
      memberClass: string;
      /** its step id */
      memberStepId: number;
      /** whether it can cut terminals off; an air handler can, though it is a terminal of its pipes */
      isDevice: boolean;
      /** how many elements it cuts off by the name of a board */
      feeds: number;
      /** how many other boards of the building have that name */
      namesakes: number;
      /** for such a device, how many lamps, sockets and appliances of the building no board is known for */
      withoutBoard: number;
    };
  };
  /** How are groups nested in each other? */
  tree: {
    parameters: {
      /** a GlobalId, name or long name */
      group?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the group that holds */
      parent: string | null;
      /** the group that is held */
      child: string | null;
      /** the step's factor; null for a step that states none */
      factor: number | null;
      /** assignment, aggregates or nests */
      via: string | null;
      /** true where the child also holds the parent */
      cycle: boolean;
      /** the GlobalId of the parent */
      parentId: string | null;
      /** its class */
      parentClass: string;
      /** its step id */
      parentStepId: number;
      /** the GlobalId of the child */
      childId: string | null;
      /** its class */
      childClass: string;
      /** its step id */
      childStepId: number;
      /** where the row comes from: stated by the file, sheet or property */
      how: string | null;
      /** the parent's description */
      parentDescription: string | null;
      /** the child's */
      childDescription: string | null;
    };
  };
  /** Which objects are in no group? */
  unassigned: {
    parameters: {
      /** only objects of this class or its subtypes */
      memberClass?: string;
      /** in no group of this class or its subtypes, at any depth */
      groupClass?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the model's portfolio */
      portfolio: string;
      /** the model's name */
      model: string;
      /** the object's name */
      member: string | null;
      /** its long name, such as a room's use */
      longName: string | null;
      /** its floor area in m² */
      area: number | null;
      /** the GlobalId of the member */
      memberId: string | null;
      /** its class */
      memberClass: string;
      /** its step id */
      memberStepId: number;
    };
  };
  /** Which names of rooms tell no use? */
  "unknown-uses": {
    parameters: {
      /** only what fits a rule, such as "region = North" or "use = office" */
      where?: string;
      /** only the models of this portfolio */
      portfolio?: string;
      /** only the model of this name */
      model?: string;
    };
    row: {
      /** the rooms' portfolio */
      portfolio: string;
      /** their long name, else their name; null for those with neither */
      name: string | null;
      /** their floor area in m² */
      area: number | null;
      /** how many they are */
      rooms: number;
      /** those without an area */
      missing: number;
      /** the rule that picks them in a fact sheet */
      where: string | null;
      /** the models that have them */
      modelNames: string[];
    };
  };
}
