// Elements with properties and ports, for the tests of systems.

/** Takes the ids from `id` to `id + 9`, which is room for seven properties. A value that is no text is written as it is given. */
export function element(id, className, name, properties = {}, tag?) {
  const values = Object.entries(properties).map(
    ([key, value], index) =>
      `#${id + 3 + index}=IFCPROPERTYSINGLEVALUE('${key}',$,${typeof value === "string" ? `IFCLABEL('${value}')` : value[0]},$);`,
  );
  const set = `#${id + 1}=IFCPROPERTYSET(@,$,'Set',$,(${values.map((_, index) => `#${id + 3 + index}`)}));
#${id + 2}=IFCRELDEFINESBYPROPERTIES(@,$,$,$,(#${id}),#${id + 1});`;
  return [
    `#${id}=${className}(@,$,'${name}',$,$,$,$,${tag ? `'${tag}'` : "$"});`,
    ...(values.length > 0 ? [set, ...values] : []),
  ];
}

export const system = (id, name, type?) =>
  type ? `#${id}=IFCDISTRIBUTIONSYSTEM(@,$,'${name}',$,$,$,.${type}.);` : `#${id}=IFCSYSTEM(@,$,'${name}',$,$);`;

export const containedIn = (id, elements, space) =>
  `#${id}=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,$,$,$,(${elements.map((one) => `#${one}`)}),#${space});`;

/** Connects each element of a chain to the next, along the flow. It takes five ids for each connection. */
export const chain = (id, elements) =>
  elements.slice(1).flatMap((to, index) => {
    const at = id + 5 * index;
    return [
      `#${at}=IFCDISTRIBUTIONPORT(@,$,$,$,$,$,$,.SOURCE.);#${at + 1}=IFCRELNESTS(@,$,$,$,#${elements[index]},(#${at}));`,
      `#${at + 2}=IFCDISTRIBUTIONPORT(@,$,$,$,$,$,$,.SINK.);#${at + 3}=IFCRELNESTS(@,$,$,$,#${to},(#${at + 2}));`,
      `#${at + 4}=IFCRELCONNECTSPORTS(@,$,$,$,#${at},#${at + 2});`,
    ];
  });

/** Lists what a reading has in MEMBER_OF, such as "Lamp in DB-1 (property)". */
export const membershipsOf = ({ nodes, edges }, { direct = false } = {}) =>
  edges
    .filter(({ type, depth }) => type === "MEMBER_OF" && (!direct || depth === 1n))
    .map(({ start, end, source }) => `${nodes[start].name} in ${nodes[end].name}${source ? ` (${source})` : ""}`)
    .sort();
