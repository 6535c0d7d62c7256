// Small COBie workbooks. A row is a list of cells, or their texts with | between them.
import * as sheetJs from "@e965/xlsx";

export function workbook(worksheets, bookType = "xlsx") {
  const book = sheetJs.utils.book_new();
  for (const [name, rows] of Object.entries(worksheets)) {
    const cells = rows?.map((row) => (typeof row === "string" ? row.split("|") : row));
    if (cells) sheetJs.utils.book_append_sheet(book, sheetJs.utils.aoa_to_sheet(cells), name);
  }
  return sheetJs.write(book, { type: "buffer", bookType, compression: true });
}

/** Three rooms of 100, 50 and 25 m². North holds the first two, and South the third. */
export const SCHOOL = {
  Facility: ["Name|LinearUnits|AreaUnits", "School|meters|squaremeters"],
  Floor: ["Name|Elevation", "Ground|0"],
  Space: [
    "Name|Description|FloorName|NetArea|GrossArea",
    ["101", "Classroom", "Ground", 100, 110],
    ["102", "Office", "Ground", 50, 55],
    ["Store, cold", "Storage", "Ground", 25, "n/a"],
  ],
  Zone: ["Name|Category|SpaceNames", "North|Occupancy|101, 102", "South|Occupancy|Store, cold"],
  Type: ["Name|ExtObject", "Circulator|IfcPumpType"],
  Component: ["Name|TypeName|Space|ExtObject", "Pump, main|Circulator|102, 101|n/a", "Valve 1|n/a|101|IfcValve"],
  System: ["Name|ComponentNames", "Heating|Pump, main, Valve 1"],
};

/** The school, with some worksheets replaced, or left out by `undefined`. */
export const school = (changes = {}, bookType?) => workbook({ ...SCHOOL, ...changes }, bookType);
