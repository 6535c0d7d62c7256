import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { withParameters, type Parameters } from "../api/client.ts";
import { fetching } from "../api/hooks.ts";
import type { Answer, Rows } from "../api/types.ts";
import { plural } from "../format.ts";
import { DataTable, type Order, type TableColumn } from "./DataTable.tsx";
import { PAGE_SIZE } from "./Paging.tsx";
import { Await } from "./States.tsx";

interface Props<Name extends keyof Rows> {
  label: string;
  query: Name;
  /** These may hold the first `sort`, and `columns` to keep long lists out of the answer. */
  parameters: Parameters;
  columns: TableColumn<Rows[Name]>[];
  /** What to show where the query has no rows. */
  empty?: ReactNode;
}

function Pages<Name extends keyof Rows>({ label, query, parameters, columns, empty }: Props<Name>): ReactNode {
  const [page, setPage] = useState<{ offset: number; sort?: string; filter?: string }>({ offset: 0 });
  const { offset, filter } = page;
  const url = withParameters(`/api/queries/${query}`, { ...parameters, ...page, limit: PAGE_SIZE, format: "answer" });
  const answer = useQuery({
    queryKey: [url],
    queryFn: fetching<Answer<Rows[Name]>>(url),
    placeholderData: keepPreviousData,
  });
  const onOrder = ({ column, sign }: Order): void =>
    setPage({ filter, offset: 0, sort: (sign < 0 ? "-" : "") + column.name });
  return (
    <Await all={[answer]}>
      {({ rows, count }) =>
        count === 0 && !filter && empty !== undefined ? (
          empty
        ) : (
          <div className="paged" aria-busy={answer.isPlaceholderData || undefined}>
            <DataTable label={label} columns={columns} rows={rows} onOrder={onOrder} />
            {(count > PAGE_SIZE || offset > 0 || filter !== undefined) && (
              <form
                className="footnote tools"
                onSubmit={(event) => {
                  event.preventDefault();
                  setPage({ ...page, offset: 0, filter: new FormData(event.currentTarget).get("filter") as string });
                }}
              >
                <input
                  name="filter"
                  type="search"
                  aria-label={`Find in ${label}`}
                  placeholder="Find, then press Enter"
                />
                {rows.length > 0 ? `${offset + 1} to ${offset + rows.length}` : "None"} of {plural(count, "row")}
                {offset > 0 && (
                  <button type="button" onClick={() => setPage({ ...page, offset: offset - PAGE_SIZE })}>
                    Previous
                  </button>
                )}
                {offset + PAGE_SIZE < count && (
                  <button type="button" onClick={() => setPage({ ...page, offset: offset + PAGE_SIZE })}>
                    Next
                  </button>
                )}
              </form>
            )}
          </div>
        )
      }
    </Await>
  );
}

/** A query's rows, which the server pages, sorts and filters. Other parameters start it afresh. */
export function PagedTable<Name extends keyof Rows>(props: Props<Name>): ReactNode {
  return <Pages key={JSON.stringify(props.parameters)} {...props} />;
}

/** Shows its children only once it is opened, so that they ask for nothing until then. */
export function Folded({ summary, children }: { summary: string; children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && children}
    </details>
  );
}
