// Says where a membership or an assignment comes from: stated, sheet or property.
// Readers before the fifth did not mark a sheet's memberships, so for their revisions with a sheet it is null.
// @piece how(edge)
coalesce(<edge>.source, CASE WHEN r.readerVersion >= 5 OR r.sheetSha256 IS NULL THEN 'stated' END)
