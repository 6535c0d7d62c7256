// Written by `npm run generate` from the API's description.
export interface paths {
    "/api/openapi.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** This description */
        get: operations["getDescription"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/docs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** This description as a page to read */
        get: operations["getDocs"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A model's current revision */
        get: operations["getModel"];
        /** Upload a model's file */
        put: operations["uploadModel"];
        post?: never;
        /** Remove a model with all its revisions */
        delete: operations["removeModel"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/check": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** List a file's findings without importing it */
        post: operations["checkFile"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/examples": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Import the example buildings into the portfolio examples */
        post: operations["importExamples"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/models": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the models */
        get: operations["listModels"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a portfolio's models */
        get: operations["listPortfolioModels"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/floor-plans": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The spaces' outlines by storey */
        get: operations["getFloorPlans"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/schematic": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The network round one element, with its pipes collapsed */
        get: operations["getSchematic"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/passages": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The segments and fittings that run through a room; or where one of them runs */
        get: operations["getPassages"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/positions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Where the distribution elements are, but for segments and fittings */
        get: operations["getPositions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/shares": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A share sheet to start from */
        get: operations["getStartingSheet"];
        /** Set a model's share sheet, from CSV or a workbook */
        put: operations["setShareSheet"];
        post?: never;
        /** Remove a model's share sheet */
        delete: operations["removeShareSheet"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/shares/removal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** What removing the share sheet would change */
        get: operations["describeSheetRemoval"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/statement": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download a statement to send, with a page for each tenant */
        get: operations["getStatement"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/leases": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Who holds which unit when */
        get: operations["listLeases"];
        /** Replace a model's leases, from CSV or a workbook */
        put: operations["setLeases"];
        /** Replace one unit's leases */
        post: operations["setUnitLeases"];
        /** Remove a model's leases */
        delete: operations["removeLeases"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/facts/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download a fact sheet */
        get: operations["getFactSheet"];
        /** Add a fact sheet, from CSV or a workbook, or replace that of this name */
        put: operations["setFactSheet"];
        post?: never;
        /** Remove a fact sheet */
        delete: operations["removeFactSheet"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/facts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a portfolio's fact sheets */
        get: operations["listFactSheets"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/starting-facts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A fact sheet to start from */
        get: operations["getStartingFacts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/dump/{table}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download one table of the current revisions, for DuckDB or Power BI */
        get: operations["dumpTable"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/revisions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a model's revisions */
        get: operations["listRevisions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/diff": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Compare two revisions */
        get: operations["diffRevisions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/restore": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** What restoring a revision would change */
        get: operations["describeRestore"];
        put?: never;
        /** Make an earlier revision current again, as a new one */
        post: operations["restoreRevision"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/rename": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Give a model another name; it keeps its revisions and sheets */
        post: operations["renameModel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/refresh": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Read the stored files again that an older Sheaf imported */
        post: operations["refreshModels"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/file": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download a revision's file */
        get: operations["downloadFile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/sheet": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download a revision's share sheet */
        get: operations["downloadShareSheet"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download the model's IFC with its share sheet's zones and assignments in it */
        get: operations["exportModel"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/jobs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the jobs, newest first */
        get: operations["listJobs"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/jobs/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A job's status, progress and error */
        get: operations["getJob"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/jobs/{id}/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Follow a job until it ends */
        get: operations["followJob"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/jobs/{id}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Queue a failed job again */
        post: operations["retryJob"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/jobs/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** End a waiting or running job before it publishes */
        post: operations["cancelJob"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/prune": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Drop old finished jobs, and stored files that nothing refers to */
        post: operations["prune"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the catalogue's questions */
        get: operations["listQueries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/affected": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Which terminals does a device cut off, and in which rooms are they?
         * @description A terminal, such as a radiator, a tap or a lamp, is cut off if its supply or its return is. A board also cuts off every element of the building that names it, connected or not, and what those cut off in turn. Where the model cannot tell, the answer comes with the warning CANNOT_TRACE (see `traceability`).
         */
        get: operations["queryAffected"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/affected-zones": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Which zones, such as tenants, have rooms that a device cuts off?
         * @description Each room counts once, however many of its terminals are cut off. A terminal between two rooms counts for both.
         */
        get: operations["queryAffectedZones"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/allocation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Which spaces are let in part, more than once, or not at all?
         * @description A space also bears the weight of a counted space that covers it. A spatial zone is listed where some zone counts it. Shares typed to three decimals are off by up to 0.0005 each, so that much, and 0.005 at the most, still counts as full.
         */
        get: operations["queryAllocation"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/breakdown": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What does each value of a key add up to, such as the area of each storey?
         * @description An object counts under each value of a list, so the percentages may add up to more than 100. Values that differ only in letter case or outer blanks are one row, under the commonest spelling. Ids are exempt. Without `group`, only rooms count among the spaces, so that they add up to the model's area.
         */
        get: operations["queryBreakdown"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/buildings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * How large is each building, and what is its area used for?
         * @description The files of one building are one row, in which a repeated room counts once. A model in no building is one by itself. A rule on rooms leaves out the other rooms' area, and the buildings that have no such room.
         */
        get: operations["queryBuildings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/changes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Which models were added, revised or removed between two dates?
         * @description A time without an offset is in UTC. A model that has the same file, sheet and area at both ends is not listed.
         */
        get: operations["queryChanges"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/circuits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Which circuits has a board, and which rooms does each feed?
         * @description A circuit is the board's if it holds an element that the board feeds directly, or is within the circuit that holds the board. The elements in no circuit share one row.
         */
        get: operations["queryCircuits"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/contents": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What is in a room, or in a zone's rooms?
         * @description These are the elements that a room or its parts contain, and the distribution elements that are located in it, of any model of the building.
         */
        get: operations["queryContents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/depends-on": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Which devices can cut a terminal, a room or a zone off?
         * @description Where the model cannot tell, the answer comes with the warning CANNOT_TRACE (see `traceability`).
         */
        get: operations["queryDependsOn"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/findings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What is wrong in the files?
         * @description Of a flood of one code, the first 50 are listed.
         */
        get: operations["queryFindings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/groups": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Which groups does a model have, and how many members has each? */
        get: operations["queryGroups"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/groups-of": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Which groups hold an object, through any nesting? */
        get: operations["queryGroupsOf"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/isolate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Which valves, dampers or breakers must be shut to isolate a leak?
         * @description These are the ones that a flood from the object meets, whatever the direction of flow. A flood stays in its medium.
         */
        get: operations["queryIsolate"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Which attributes, properties and facts are there to break a total down by?
         * @description Besides these, `model` and `building` are keys of every object.
         */
        get: operations["queryKeys"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Which processes, resources, controls, actors or products is a group assigned to?
         * @description A zone's actor is its occupant.
         */
        get: operations["queryLinks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/load-combinations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * With what factor does each load case enter each combination?
         * @description PredefinedType tells cases and combinations apart.
         */
        get: operations["queryLoadCombinations"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/measures": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Which numeric properties can a rollup add up, and in what unit?
         * @description A name that a model uses with several units has a row for each.
         */
        get: operations["queryMeasures"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/members": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** What does a group hold, through any nesting, and with what weight? */
        get: operations["queryMembers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/multi-membership": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Which objects are directly in several groups? */
        get: operations["queryMultiMembership"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/objects": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Which objects are there of a class, in a group, or with some values?
         * @description With `group` and `show`, this is an asset list: a system's equipment with its rooms and serial numbers.
         */
        get: operations["queryObjects"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/occupancy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Who holds each unit on a day, and which are vacant?
         * @description The units are the zones directly in the whole. One that has no lease at all is its own tenant.
         */
        get: operations["queryOccupancy"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/occurrences": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Which objects are of a type? */
        get: operations["queryOccurrences"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/overlap": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Which groups share members, without one holding the other? */
        get: operations["queryOverlap"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/portfolio": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** How large is each model, how much of it is zoned, and can it be trusted? */
        get: operations["queryPortfolio"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/portfolio-breakdown": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What does each value of a key add up to across all models?
         * @description An object counts under each value of a list, so the percentages may add up to more than 100. Values that differ only in letter case or outer blanks are one row, under the commonest spelling. Ids are exempt. Without `group`, only rooms count among the spaces, so that they add up to the model's area. Unless `model` is given, what several models of one building have counts once.
         */
        get: operations["queryPortfolioBreakdown"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/portfolio-rollup": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What do the groups of one name, such as a tenant, add up to across all models?
         * @description Names are compared in any letter case. A group inside a namesake counts through that one alone. Unless `model` is given, what several models of one building have counts once, and a repeated group is one group.
         */
        get: operations["queryPortfolioRollup"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/properties": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** What are an object's attributes and properties? */
        get: operations["queryProperties"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/readiness": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * How far can each model's answers be trusted, and what should be fixed first?
         * @description A percentage is null where there is nothing to judge. The models that need it most come first.
         */
        get: operations["queryReadiness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/rental-shares": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** What area does each zone hold, and what percentage is that? */
        get: operations["queryRentalShares"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/rollup": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What does each group add up to?
         * @description The weighted total of a measure over the members that are not groups themselves.
         */
        get: operations["queryRollup"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/rooms": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Which rooms are behind a total, and why has each its use?
         * @description These are the rooms that `portfolio-breakdown` and `buildings` add up, the largest first.
         */
        get: operations["queryRooms"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/search": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Which objects have some text in their name, tag, class, type or description?
         * @description Occurrences come before types. Among each, exact names come first, then parts of names, then other texts, and last the objects that only have each word somewhere. A word may also be of the type's Description, or lack a name's marks, as V411 does of V-411. Beside another word, it may be of the storey or the room.
         */
        get: operations["querySearch"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/serves": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Which places does a system serve, or have members in?
         * @description A system serves what its subsystems serve. A part of an element is where that element is.
         */
        get: operations["queryServes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/systems-containing": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Which systems contain an object, through any nesting?
         * @description Zones are left out, although IFC4 counts them as systems. A part of a member, and an element in no system that is connected to a member, have rows too. Those count in no total.
         */
        get: operations["querySystemsContaining"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/tenant-statement": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What does each tenant hold alone and in common, and what part of a cost is that?
         * @description This is arithmetic on the model's areas, by no measuring standard. A cost is divided so that the cents add up exactly.
         */
        get: operations["queryTenantStatement"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/traceability": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Where can the network round an object not be traced?
         * @description An object has a row for each reason, or one without a reason. A space or a zone has the reasons of its terminals.
         */
        get: operations["queryTraceability"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/tree": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * How are groups nested in each other?
         * @description A row is one step between two groups. With a group, only the steps within it are listed.
         */
        get: operations["queryTree"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/unassigned": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Which objects are in no group? */
        get: operations["queryUnassigned"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/queries/unknown-uses": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Which names of rooms tell no use?
         * @description The largest area comes first. A fact sheet with the columns `where` and `use` gives them one.
         */
        get: operations["queryUnknownUses"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the portfolios */
        get: operations["listPortfolios"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/dashboard/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the commonest keys of spaces; the query keys has all */
        get: operations["getDashboardKeys"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/dashboard/totals": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The dashboard's headline figures */
        get: operations["getDashboardTotals"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/dashboard/area": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The largest values of a key, stacked by a second */
        get: operations["getDashboardArea"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/dashboard/tenants": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The largest tenants, stacked by model */
        get: operations["getDashboardTenants"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/dashboard/occupancy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** What is vacant today, and the leases that end within half a year */
        get: operations["getDashboardOccupancy"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Who changed what
         * @description With `follow=true` or `Accept: text/event-stream`, the answer is a stream of server-sent events that stays open. `Last-Event-ID` then takes the place of `after`.
         */
        get: operations["listEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Prometheus metrics */
        get: operations["getMetrics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whose token this is, and what it may do */
        get: operations["getCaller"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/tokens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the tokens that are not revoked */
        get: operations["listTokens"];
        put?: never;
        /** Make a token */
        post: operations["createToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/tokens/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Revoke a token, and end its open streams */
        delete: operations["revokeToken"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/healthz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Readiness */
        get: operations["getHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/letting/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** What edits to the share sheet would give; nothing is stored */
        post: operations["previewLetting"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/letting": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Save edits to the share sheet as one revision, unless the model has changed since */
        post: operations["saveLetting"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/charge": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Divide a period's costs among the units and their tenants */
        post: operations["getCharge"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/charge/matrix": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** The same as a matrix of units and costs, with the tenants' balances */
        post: operations["getChargeMatrix"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/charge/pages": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** The same as a page for each tenant, and a workbook */
        post: operations["getChargePages"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/models/{model}/assign": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Put elements into a system, or take them out, as one revision */
        post: operations["assignToSystem"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/portfolios/{portfolio}/uses": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Give rooms a use, by rows of the fact sheet uses-from-the-page.csv */
        post: operations["giveUses"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        ErrorReportInput: {
            code: string;
            message: string;
        };
        OutcomeInput: {
            portfolio: string;
            model: string;
            /** @enum {string} */
            status: "imported" | "unchanged" | "failed" | "done";
            /** @description Given by the job of a fact sheet */
            facts?: {
                sheet: string;
                isRemoved: boolean;
                superseded?: boolean;
                rows: number;
                keys: string[];
                /** @description How many buildings its rows pick */
                buildings: number;
                /** @description How many objects its rows pick */
                objects: number;
                /** @description The numbers of the rows that pick nothing */
                idleRows: number[];
                idleExamples: string[];
                /** @description The uses that no word list knows, and that count as usable */
                unknownUses: string[];
                /** @description The words that mean one of Sheaf's uses, and are added up apart from it */
                ownUses: string[];
                /** @description How many rows the sheet of this name had before */
                replacedRows?: number;
                /** @description The keys for which some object keeps its file's value */
                statedKeys: string[];
                /** @description How its text was decoded, if that is a guess */
                guess?: string;
            };
            revision?: number;
            /** @description A later upload was published first, and stays current */
            superseded?: boolean;
            /** @description The file store had lost a part of this revision, and has it again */
            repaired?: boolean;
            objects?: number;
            groups?: number;
            findings?: {
                total: number;
                errors: number;
                warnings: number;
            };
            /** @description The first few of the findings that are errors */
            errors?: components["schemas"]["ErrorReportInput"][];
            /** @description The first few findings that say what a share sheet may have got wrong */
            notices?: components["schemas"]["ErrorReportInput"][];
            /** @description The zones that only the share sheet names */
            sheetZones?: string[];
            /** @description The systems that only the share sheet names */
            sheetSystems?: string[];
            /** @description How many of the groups are systems that only properties name */
            propertySystems?: number;
            /** @description How many of the file's assignments to zones the sheet has no row for. They stay */
            keptFromFile?: number;
            /** @description Given where the model's building was linked anew */
            building?: {
                name: string;
                models: number;
                /** @description The distribution elements that are in a known space */
                located: number;
                /** @description The spaces that repeat another model's */
                repeats: number;
                /** @description The elements that repeat another model's */
                repeatedElements?: number;
                warnings: {
                    code: string;
                    message: string;
                }[];
            };
            /** @description How long each stage took */
            seconds?: {
                [key: string]: number;
            };
            error?: components["schemas"]["ErrorReportInput"];
        };
        /** @description The job */
        JobInput: {
            id: string;
            /** @enum {string} */
            status: "queued" | "running" | "imported" | "unchanged" | "failed" | "done";
            portfolio: string;
            model: string;
            fileName: string | null;
            progress: {
                stage: string;
                fraction?: number;
                detail?: string;
            } | null;
            error: components["schemas"]["ErrorReportInput"] | null;
            /** @description One for each model, once the job has ended */
            outcomes: components["schemas"]["OutcomeInput"][];
            attempts: number;
            queuedAt: string;
            finishedAt: string | null;
            /** @enum {string} */
            kind: "import" | "floor-plans" | "facts";
            /** @description Who sent it, or last retried it */
            actor: string | null;
        };
        AnswerInput: {
            /** @description How many rows there are, with those past a limit */
            count: number;
            warnings: {
                code: string;
                message: string;
            }[];
            rows: {
                [key: string]: unknown;
            }[];
        };
        LettingInput: {
            tenants: {
                stepId: number;
                name: string;
                globalId: string;
                /** @description Its own factor in the whole */
                factor: number;
                area: number | null;
                percent: number | null;
            }[];
            members: {
                groupStepId: number;
                memberStepId: number;
                weight: number | null;
                depth: number;
                covered: boolean;
            }[];
            floorKinds: {
                stepId: number;
                floorKind: string;
            }[];
            warnings: {
                code: string;
                message: string;
            }[];
        };
        FloorPlanInput: {
            /** @description Null for the spaces that are on no storey */
            stepId: number | null;
            name: string | null;
            elevation: number | null;
            spaces: {
                stepId: number;
                footprint: number | null;
                rings: [
                    number,
                    number
                ][][];
            }[];
        };
        PassageInput: {
            stepId: number;
            globalId: string | null;
            name: string | null;
            model: string;
            ifcClass: string;
            systems: string[];
            /** @description The model of the building that has its rooms */
            spaceModel: string;
            spaceStepIds: number[];
            /** @description Its course as x, y and z, in metres, on that model's floor plans */
            points: number[][];
        };
        SchematicInput: {
            elements: {
                stepId: number;
                globalId: string | null;
                name: string | null;
                tag: string | null;
                ifcClass: string;
                /** @description A passage stands for the segments and fittings that join its neighbours */
                role: string;
                /** @description It is a terminal that depends on the element that was asked about */
                isCutOff: boolean;
                /** @description That element stops it, and so cuts terminals off in another medium */
                isStopped: boolean;
            }[];
            links: {
                from: number;
                to: number;
                isDirected: boolean;
                /** @description pipe, fuel, air, drain, power or signal; null where it is not known */
                medium: string | null;
                /** @description One of the segments and fittings that it stands for */
                through: {
                    stepId: number;
                    globalId: string | null;
                    name: string | null;
                } | null;
            }[];
            /** @description How many more elements and junctions the network has */
            leftOut: number;
        };
        QueryInput: {
            name: string;
            question: string;
            notes: string;
            parameters: {
                name: string;
                type: string;
                required: boolean;
                description: string;
            }[];
            columns: {
                name: string;
                type: string;
                description: string;
                valueType?: string;
            }[];
            example: string;
            cypher: string;
        };
        ErrorReport: {
            code: string;
            message: string;
        };
        Outcome: {
            portfolio: string;
            model: string;
            /** @enum {string} */
            status: "imported" | "unchanged" | "failed" | "done";
            /** @description Given by the job of a fact sheet */
            facts?: {
                sheet: string;
                isRemoved: boolean;
                superseded?: boolean;
                rows: number;
                keys: string[];
                /** @description How many buildings its rows pick */
                buildings: number;
                /** @description How many objects its rows pick */
                objects: number;
                /** @description The numbers of the rows that pick nothing */
                idleRows: number[];
                idleExamples: string[];
                /** @description The uses that no word list knows, and that count as usable */
                unknownUses: string[];
                /** @description The words that mean one of Sheaf's uses, and are added up apart from it */
                ownUses: string[];
                /** @description How many rows the sheet of this name had before */
                replacedRows?: number;
                /** @description The keys for which some object keeps its file's value */
                statedKeys: string[];
                /** @description How its text was decoded, if that is a guess */
                guess?: string;
            };
            revision?: number;
            /** @description A later upload was published first, and stays current */
            superseded?: boolean;
            /** @description The file store had lost a part of this revision, and has it again */
            repaired?: boolean;
            objects?: number;
            groups?: number;
            findings?: {
                total: number;
                errors: number;
                warnings: number;
            };
            /** @description The first few of the findings that are errors */
            errors?: components["schemas"]["ErrorReport"][];
            /** @description The first few findings that say what a share sheet may have got wrong */
            notices?: components["schemas"]["ErrorReport"][];
            /** @description The zones that only the share sheet names */
            sheetZones?: string[];
            /** @description The systems that only the share sheet names */
            sheetSystems?: string[];
            /** @description How many of the groups are systems that only properties name */
            propertySystems?: number;
            /** @description How many of the file's assignments to zones the sheet has no row for. They stay */
            keptFromFile?: number;
            /** @description Given where the model's building was linked anew */
            building?: {
                name: string;
                models: number;
                /** @description The distribution elements that are in a known space */
                located: number;
                /** @description The spaces that repeat another model's */
                repeats: number;
                /** @description The elements that repeat another model's */
                repeatedElements?: number;
                warnings: {
                    code: string;
                    message: string;
                }[];
            };
            /** @description How long each stage took */
            seconds?: {
                [key: string]: number;
            };
            error?: components["schemas"]["ErrorReport"];
        };
        /** @description The job */
        Job: {
            id: string;
            /** @enum {string} */
            status: "queued" | "running" | "imported" | "unchanged" | "failed" | "done";
            portfolio: string;
            model: string;
            fileName: string | null;
            progress: {
                stage: string;
                fraction?: number;
                detail?: string;
            } | null;
            error: components["schemas"]["ErrorReport"] | null;
            /** @description One for each model, once the job has ended */
            outcomes: components["schemas"]["Outcome"][];
            attempts: number;
            queuedAt: string;
            finishedAt: string | null;
            /** @enum {string} */
            kind: "import" | "floor-plans" | "facts";
            /** @description Who sent it, or last retried it */
            actor: string | null;
        };
        Answer: {
            /** @description How many rows there are, with those past a limit */
            count: number;
            warnings: {
                code: string;
                message: string;
            }[];
            rows: {
                [key: string]: unknown;
            }[];
        };
        Letting: {
            tenants: {
                stepId: number;
                name: string;
                globalId: string;
                /** @description Its own factor in the whole */
                factor: number;
                area: number | null;
                percent: number | null;
            }[];
            members: {
                groupStepId: number;
                memberStepId: number;
                weight: number | null;
                depth: number;
                covered: boolean;
            }[];
            floorKinds: {
                stepId: number;
                floorKind: string;
            }[];
            warnings: {
                code: string;
                message: string;
            }[];
        };
        FloorPlan: {
            /** @description Null for the spaces that are on no storey */
            stepId: number | null;
            name: string | null;
            elevation: number | null;
            spaces: {
                stepId: number;
                footprint: number | null;
                rings: [
                    number,
                    number
                ][][];
            }[];
        };
        Passage: {
            stepId: number;
            globalId: string | null;
            name: string | null;
            model: string;
            ifcClass: string;
            systems: string[];
            /** @description The model of the building that has its rooms */
            spaceModel: string;
            spaceStepIds: number[];
            /** @description Its course as x, y and z, in metres, on that model's floor plans */
            points: number[][];
        };
        Schematic: {
            elements: {
                stepId: number;
                globalId: string | null;
                name: string | null;
                tag: string | null;
                ifcClass: string;
                /** @description A passage stands for the segments and fittings that join its neighbours */
                role: string;
                /** @description It is a terminal that depends on the element that was asked about */
                isCutOff: boolean;
                /** @description That element stops it, and so cuts terminals off in another medium */
                isStopped: boolean;
            }[];
            links: {
                from: number;
                to: number;
                isDirected: boolean;
                /** @description pipe, fuel, air, drain, power or signal; null where it is not known */
                medium: string | null;
                /** @description One of the segments and fittings that it stands for */
                through: {
                    stepId: number;
                    globalId: string | null;
                    name: string | null;
                } | null;
            }[];
            /** @description How many more elements and junctions the network has */
            leftOut: number;
        };
        Query: {
            name: string;
            question: string;
            notes: string;
            parameters: {
                name: string;
                type: string;
                required: boolean;
                description: string;
            }[];
            columns: {
                name: string;
                type: string;
                description: string;
                valueType?: string;
            }[];
            example: string;
            cypher: string;
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    getDescription: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description An OpenAPI document */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        openapi: string;
                    } & {
                        [key: string]: unknown;
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getDocs: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The page */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getModel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A row of the list of models */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        portfolio: string;
                        model: string;
                        revision: number;
                        current: boolean;
                        importedAt: string;
                        schema: string;
                        objects: number;
                        groups: number;
                        findings: number;
                        errors: number;
                        sheet: string | null;
                        fileName: string;
                        sha256: string;
                        /** @description the code with which a later upload failed, so that this revision may be out of date */
                        uploadError: string | null;
                        uploadErrorMessage: string | null;
                        uploadFailedAt: string | null;
                        /** @description the building that the model is a file of */
                        building: string | null;
                        /** @description who made the revision */
                        actor: string | null;
                        /** @description the revision that this one restores */
                        restores: number | null;
                        /** @description what differs from the revision before: file, sheet, file and sheet, or nothing */
                        changed: string;
                        /** @description what that upload was: file or sheet */
                        uploadFailedPart: string | null;
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    uploadModel: {
        parameters: {
            query?: {
                /** @description The name to offer the file under when it is downloaded */
                fileName?: string;
                /** @description The code page of a file that declares none, such as windows-1251. It stays with the model */
                encoding?: string;
                /** @description The building that the file is a part of. It stays with the model; an empty one makes the model a building by itself again */
                building?: string;
                /** @description Make a new revision even where nothing has changed */
                force?: string;
                /** @description Normal unless given. Send the files of a batch as low */
                priority?: "high" | "normal" | "low";
            };
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description The job, and any file, is safely stored */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        /** @enum {string} */
                        status: "queued";
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    removeModel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is removed */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    checkFile: {
        parameters: {
            query?: {
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description The name to report it under */
                fileName?: string;
                /** @description The code page of a file that declares none, such as windows-1251. It stays with the model */
                encoding?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the kind of finding */
                        code: string;
                        /** @description error, warning or info */
                        severity: string;
                        /** @description what is wrong, and how to fix it */
                        message: string;
                        /** @description the record that it concerns */
                        stepId: number | null;
                        /** @description how many findings of this code and severity the model has */
                        count: number;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    importExamples: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A job for each model */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        model: string;
                        portfolio: string;
                    }[];
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    listModels: {
        parameters: {
            query?: {
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                portfolio?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        portfolio: string;
                        model: string;
                        revision: number;
                        current: boolean;
                        importedAt: string;
                        schema: string;
                        objects: number;
                        groups: number;
                        findings: number;
                        errors: number;
                        sheet: string | null;
                        fileName: string;
                        sha256: string;
                        /** @description the code with which a later upload failed, so that this revision may be out of date */
                        uploadError: string | null;
                        uploadErrorMessage: string | null;
                        uploadFailedAt: string | null;
                        /** @description the building that the model is a file of */
                        building: string | null;
                        /** @description who made the revision */
                        actor: string | null;
                        /** @description the revision that this one restores */
                        restores: number | null;
                        /** @description what differs from the revision before: file, sheet, file and sheet, or nothing */
                        changed: string;
                        /** @description what that upload was: file or sheet */
                        uploadFailedPart: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    listPortfolioModels: {
        parameters: {
            query?: {
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
            };
            header?: never;
            path: {
                portfolio: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        portfolio: string;
                        model: string;
                        revision: number;
                        current: boolean;
                        importedAt: string;
                        schema: string;
                        objects: number;
                        groups: number;
                        findings: number;
                        errors: number;
                        sheet: string | null;
                        fileName: string;
                        sha256: string;
                        /** @description the code with which a later upload failed, so that this revision may be out of date */
                        uploadError: string | null;
                        uploadErrorMessage: string | null;
                        uploadFailedAt: string | null;
                        /** @description the building that the model is a file of */
                        building: string | null;
                        /** @description who made the revision */
                        actor: string | null;
                        /** @description the revision that this one restores */
                        restores: number | null;
                        /** @description what differs from the revision before: file, sheet, file and sheet, or nothing */
                        changed: string;
                        /** @description what that upload was: file or sheet */
                        uploadFailedPart: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getFloorPlans: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description In metres, with x to the east and y to the north */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        revision: number;
                        storeys: components["schemas"]["FloorPlan"][];
                    };
                };
            };
            /** @description They are being drawn: ask again */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {string} */
                        status: "queued";
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getSchematic: {
        parameters: {
            query: {
                /** @description The element's step id */
                stepId: number;
            };
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Empty where the element has no connection */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Schematic"];
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getPassages: {
        parameters: {
            query: {
                /** @description The room's step id, or the element's */
                stepId: number;
            };
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Only those that have a shape or placed ports */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Passage"][];
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getPositions: {
        parameters: {
            query?: {
                /** @description Another model of the portfolio, on whose floor plans they are to be drawn */
                on?: string;
            };
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description In metres */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        stepId: number;
                        x: number;
                        y: number;
                        z: number;
                    }[];
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getStartingSheet: {
        parameters: {
            query?: {
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
            };
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        zone: string | null;
                        member: string | null;
                        share: string | number | null;
                        GlobalId: string | null;
                        "long name": string | null;
                        storey: string | null;
                        area: number | null;
                        where: string | null;
                        system: string | null;
                        /** @description the revision that the sheet shows */
                        "downloaded at": string;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    setShareSheet: {
        parameters: {
            query?: {
                /** @description The name to offer the file under when it is downloaded */
                fileName?: string;
                /** @description The code page of a file that declares none, such as windows-1251. It stays with the model */
                encoding?: string;
                /** @description Take a download even where it undoes later changes */
                force?: string;
            };
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description The job, and any file, is safely stored */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        /** @enum {string} */
                        status: "queued";
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    removeShareSheet: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The job, and any file, is safely stored */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        /** @enum {string} */
                        status: "queued";
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    describeSheetRemoval: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description In words */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        notes: string[];
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getStatement: {
        parameters: {
            query: {
                /** @description The zone that directly holds the tenants' zones */
                within: string;
                /** @description An amount to divide among them, such as 1250.50 */
                cost?: string;
                format?: "xlsx" | "html";
            };
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A workbook, or an HTML page that needs nothing else */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    listLeases: {
        parameters: {
            query?: {
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description As a sheet to edit, with each other unit as its own tenant */
                toStartFrom?: string;
            };
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        unit: string;
                        /** @description null where the unit is vacant */
                        tenant: string | null;
                        /** @description the first day; null where it is open */
                        from: string | null;
                        /** @description the last day; null where it is open */
                        to: string | null;
                        /** @description null where the unit has gone */
                        unitStepId: number | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    setLeases: {
        parameters: {
            query?: {
                /** @description The code page of a file that declares none, such as windows-1251. It stays with the model */
                encoding?: string;
            };
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description How many the model has now. No revision is made */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        units: number;
                        leases: number;
                        warnings: {
                            code: string;
                            message: string;
                        }[];
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    setUnitLeases: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Its name or GlobalId */
                    unit: string;
                    /** @description With none, it is its own tenant */
                    leases: {
                        tenant?: string | null;
                        from?: string | null;
                        to?: string | null;
                    }[];
                };
            };
        };
        responses: {
            /** @description How many the model has now. No revision is made */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        units: number;
                        leases: number;
                        warnings: {
                            code: string;
                            message: string;
                        }[];
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    removeLeases: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description How many the model has now. No revision is made */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        units: number;
                        leases: number;
                        warnings: {
                            code: string;
                            message: string;
                        }[];
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getFactSheet: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                portfolio: string;
                /** @description The sheet's name, such as regions.csv */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file, as it was sent */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    setFactSheet: {
        parameters: {
            query?: {
                /** @description The code page of a file that declares none, such as windows-1251. It stays with the model */
                encoding?: string;
            };
            header?: never;
            path: {
                portfolio: string;
                /** @description The sheet's name, such as regions.csv */
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description The job, and any file, is safely stored */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        /** @enum {string} */
                        status: "queued";
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    removeFactSheet: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                portfolio: string;
                /** @description The sheet's name, such as regions.csv */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The job, and any file, is safely stored */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        /** @enum {string} */
                        status: "queued";
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    listFactSheets: {
        parameters: {
            query?: {
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
            };
            header?: never;
            path: {
                portfolio: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        portfolio: string;
                        /** @description a sheet beats those that are listed before it */
                        name: string;
                        rows: number;
                        keys: string[];
                        setAt: string;
                        sha256: string;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getStartingFacts: {
        parameters: {
            query?: {
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
            };
            header?: never;
            path: {
                portfolio: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        [key: string]: unknown;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    dumpTable: {
        parameters: {
            query?: {
                portfolio?: string;
                format?: "parquet" | "csv";
            };
            header?: never;
            path: {
                table: "buildings" | "models" | "objects" | "memberships" | "properties" | "findings";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The table, as Parquet or CSV */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    listRevisions: {
        parameters: {
            query?: {
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
            };
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        portfolio: string;
                        model: string;
                        revision: number;
                        current: boolean;
                        importedAt: string;
                        schema: string;
                        objects: number;
                        groups: number;
                        findings: number;
                        errors: number;
                        sheet: string | null;
                        fileName: string;
                        sha256: string;
                        /** @description the code with which a later upload failed, so that this revision may be out of date */
                        uploadError: string | null;
                        uploadErrorMessage: string | null;
                        uploadFailedAt: string | null;
                        /** @description the building that the model is a file of */
                        building: string | null;
                        /** @description who made the revision */
                        actor: string | null;
                        /** @description the revision that this one restores */
                        restores: number | null;
                        /** @description what differs from the revision before: file, sheet, file and sheet, or nothing */
                        changed: string;
                        /** @description what that upload was: file or sheet */
                        uploadFailedPart: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    diffRevisions: {
        parameters: {
            query?: {
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description The earlier revision; unless given, the one before the later */
                from?: number;
                /** @description The later revision; unless given, the current one */
                to?: number;
            };
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        change: string;
                        group: string | null;
                        member: string | null;
                        before: string | number | null;
                        after: string | number | null;
                        groupId: string | null;
                        groupClass: string;
                        memberId: string | null;
                        memberClass: string | null;
                        source: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    describeRestore: {
        parameters: {
            query: {
                revision: number;
            };
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description In words */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        changesFile: boolean;
                        notes: string[];
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    restoreRevision: {
        parameters: {
            query?: {
                /** @description A model that a mirror has removed needs none */
                revision?: number;
                /** @description Keep the model's file, and restore only the share sheet */
                sheetOnly?: string;
            };
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The job, and any file, is safely stored */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        /** @enum {string} */
                        status: "queued";
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    renameModel: {
        parameters: {
            query: {
                /** @description Its new name */
                name: string;
            };
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Its row in the list of models */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        portfolio: string;
                        model: string;
                        revision: number;
                        current: boolean;
                        importedAt: string;
                        schema: string;
                        objects: number;
                        groups: number;
                        findings: number;
                        errors: number;
                        sheet: string | null;
                        fileName: string;
                        sha256: string;
                        /** @description the code with which a later upload failed, so that this revision may be out of date */
                        uploadError: string | null;
                        uploadErrorMessage: string | null;
                        uploadFailedAt: string | null;
                        /** @description the building that the model is a file of */
                        building: string | null;
                        /** @description who made the revision */
                        actor: string | null;
                        /** @description the revision that this one restores */
                        restores: number | null;
                        /** @description what differs from the revision before: file, sheet, file and sheet, or nothing */
                        changed: string;
                        /** @description what that upload was: file or sheet */
                        uploadFailedPart: string | null;
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    refreshModels: {
        parameters: {
            query?: {
                portfolio?: string;
                model?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A job for each model */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        model: string;
                        portfolio: string;
                    }[];
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    downloadFile: {
        parameters: {
            query?: {
                /** @description The current one unless given */
                revision?: number;
            };
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description As it was uploaded */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    downloadShareSheet: {
        parameters: {
            query?: {
                /** @description The current one unless given */
                revision?: number;
            };
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description As it was uploaded */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    exportModel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Plain STEP */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    listJobs: {
        parameters: {
            query?: {
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                status?: "queued" | "running" | "imported" | "unchanged" | "failed" | "done";
                portfolio?: string;
                /** @description Without it: imports, and other jobs that have failed */
                kind?: "import" | "floor-plans" | "facts";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        status: string;
                        portfolio: string;
                        model: string;
                        stage: string | null;
                        code: string | null;
                        message: string | null;
                        queuedAt: string;
                        finishedAt: string | null;
                        attempts: number;
                        kind: string;
                        fileName: string | null;
                        /** @description who sent it, or last retried it */
                        actor: string | null;
                        /** @description whether a later upload had replaced it */
                        superseded: boolean;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Job"];
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    followJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Server-sent events: the job at each change */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/event-stream": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    retryJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The job, and any file, is safely stored */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        /** @enum {string} */
                        status: "queued";
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    cancelJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Job"];
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    prune: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description How many were dropped */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        jobs: number;
                        files: number;
                        /** @description Another graph has used the file store, so no file was dropped */
                        storeIsShared: boolean;
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    listQueries: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Each with its parameters, columns and Cypher */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Query"][];
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryAffected: {
        parameters: {
            query: {
                /** @description the device: a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12 */
                object: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the objects of the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the name of the object's model */
                        model: string;
                        /** @description the device's name */
                        device: string | null;
                        /** @description a terminal that depends on it */
                        terminal: string | null;
                        /** @description the terminal's room, in any model of the building; null where none is known */
                        space: string | null;
                        /** @description the room's long name, such as its use */
                        longName: string | null;
                        /** @description the room's storey, else the terminal's */
                        storey: string | null;
                        /** @description the zones that hold the room, the nearest first */
                        zones: string[];
                        /** @description other rooms that are about as near to the terminal */
                        orSpaces: string[];
                        /** @description how the room is known: stated, inside or near */
                        how: string | null;
                        /** @description the GlobalId of the terminal */
                        terminalId: string | null;
                        /** @description its class */
                        terminalClass: string;
                        /** @description its step id */
                        terminalStepId: number;
                        /** @description the GlobalId of the device */
                        deviceId: string | null;
                        /** @description its class */
                        deviceClass: string;
                        /** @description its step id */
                        deviceStepId: number;
                        /** @description the name of the room's model */
                        spaceModel: string | null;
                        /** @description the room's GlobalId */
                        spaceId: string | null;
                        /** @description its step id */
                        spaceStepId: number | null;
                        /** @description the step ids of those other rooms that are in the same model */
                        orSpaceStepIds: number[];
                        /** @description the element that the device stops, such as a pump on a breaker; null where it cuts the terminal off itself */
                        through: string | null;
                        /** @description what the terminal loses: pipe, fuel, air, drain, power or signal; null where that is not known */
                        medium: string | null;
                        /** @description the step id of that element */
                        throughStepId: number | null;
                        /** @description its type's class, else its own */
                        throughClass: string | null;
                        /** @description what the row rests on: stated connections, or a board that is named by property or by sheet */
                        source: string | null;
                        /** @description the name of the terminal's model */
                        terminalModel: string | null;
                        /** @description the name of the model of the element that the device stops */
                        throughModel: string | null;
                        /** @description the GlobalId of the element that the device stops */
                        throughId: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryAffectedZones: {
        parameters: {
            query: {
                /** @description the device: a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12 */
                object: string;
                /** @description only the zones directly in this one */
                within?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the objects of the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the name of the object's model */
                        model: string;
                        /** @description the device's name */
                        device: string | null;
                        /** @description a zone, in any model of the building */
                        group: string | null;
                        /** @description how many of its spaces have a terminal that is cut off */
                        spaces: number;
                        /** @description their floor area in m², each by its weight in the zone */
                        area: number | null;
                        /** @description the spaces without an area */
                        missing: number;
                        /** @description the spaces whose weight is undefined, because of a cycle with a factor */
                        undefinedWeights: number;
                        /** @description their names */
                        spaceNames: string[];
                        /** @description the name of the zone's model */
                        groupModel: string | null;
                        /** @description the GlobalId of the group */
                        groupId: string | null;
                        /** @description its class */
                        groupClass: string;
                        /** @description its step id */
                        groupStepId: number;
                        /** @description the GlobalId of the device */
                        deviceId: string | null;
                        /** @description its class */
                        deviceClass: string;
                        /** @description its step id */
                        deviceStepId: number;
                        /** @description the names of the zones that it is directly in, to choose `within` from */
                        wholes: string[];
                        /** @description how many of those spaces are known to be cut off only because properties name a board */
                        inferred: number;
                        /** @description who holds the zone today, by its leases; null where it is vacant, or in no whole */
                        tenant: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryAllocation: {
        parameters: {
            query?: {
                /** @description add up the weights in the zones directly in this one, each times that zone's own factor; without it, the direct shares in all zones */
                within?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the space's name */
                        space: string | null;
                        /** @description its long name, such as a room's use */
                        longName: string | null;
                        /** @description its storey */
                        storey: string | null;
                        /** @description its floor area in m² */
                        area: number | null;
                        /** @description the sum of its shares; null where a cycle leaves one undefined */
                        allocated: number | null;
                        /** @description none, under, full or over */
                        status: string | null;
                        /** @description the zones that have a share */
                        zones: string[];
                        /** @description the quantity that states the area, or geometry */
                        areaSource: string | null;
                        /** @description the GlobalId of the space */
                        spaceId: string | null;
                        /** @description its class */
                        spaceClass: string;
                        /** @description its step id */
                        spaceStepId: number;
                        /** @description the GlobalId of `within` */
                        withinId: string | null;
                        /** @description room, outdoor, part or outline */
                        floorKind: string;
                        /** @description the step ids of the spaces that cover it */
                        coveredBy: number[];
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryBreakdown: {
        parameters: {
            query: {
                /** @description any attribute, property or fact, such as storey, use or building (see `keys`) */
                by: string;
                /** @description a numeric property (see `measures`), or count; area unless given */
                measure?: string;
                /** @description objects of this class or its subtypes; spaces unless given */
                memberClass?: string;
                /** @description only this group's members, each with its weight */
                group?: string;
                /** @description a second key, to divide each value's total by */
                across?: string;
                /** @description only the objects that fit a rule, such as "use = office and region = North" */
                where?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description one value of the key; null for the objects that lack it */
                        value: unknown;
                        /** @description the sum of the measure; null where no object has it, or a weight that it needs is undefined */
                        total: number | null;
                        /** @description that as a percentage of the sum over all the objects */
                        percent: number | null;
                        /** @description the objects that have the measure */
                        counted: number;
                        /** @description the objects that lack it, and that the total leaves out */
                        missing: number;
                        /** @description the members whose weight is undefined, because of a cycle with a factor */
                        undefinedWeights: number;
                        /** @description the GlobalId of `group` */
                        groupId: string | null;
                        /** @description the objects in all rows that lack the measure, and that the percentage leaves out */
                        baseMissing: number;
                        /** @description the spaces that are in no row: outlines, parts, outdoor and excluded ones; in a group, those that give way */
                        leftOut: number;
                        /** @description one value of the second key */
                        across: unknown;
                        /** @description the key whose values are in `value` */
                        key: string | null;
                        /** @description the second key */
                        acrossKey: string | null;
                        /** @description the measure that is added up */
                        measure: string | null;
                        /** @description its unit; null for a plain number, and where it has several */
                        unit: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryBuildings: {
        parameters: {
            query?: {
                /** @description only what fits a rule, such as "region = North" or "use = office" */
                where?: string;
                /** @description facts of the buildings, with commas between; each becomes a column of that name */
                show?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": ({
                        /** @description the building's portfolio */
                        portfolio: string;
                        /** @description its name, or that of its one model */
                        building: string;
                        /** @description how many models it has */
                        models: number;
                        /** @description the floor area of its rooms in m²; null where no room has one */
                        area: number | null;
                        /** @description the part that is offices, flats, stores and the like */
                        usable: number;
                        /** @description corridors, lobbies, stairs and lifts */
                        circulation: number;
                        /** @description plant rooms, server rooms and shafts */
                        plant: number;
                        /** @description the terraces, balconies and roofs that the model does not mark as outdoors */
                        outdoor: number;
                        /** @description the rooms without a use */
                        unknownUse: number;
                        /** @description `usable` as a percentage of it, `circulation` and `plant`; null where over a fifth of the area has no use */
                        efficiency: number | null;
                        /** @description the rooms without an area */
                        missing: number;
                        /** @description how many rooms it has */
                        rooms: number;
                        /** @description the names of its models */
                        modelNames: string[];
                    } & {
                        [key: string]: unknown;
                    })[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryChanges: {
        parameters: {
            query?: {
                /** @description a date, from its start, or a time, in ISO 8601; the very beginning unless given */
                since?: string;
                /** @description a date, to its end, or a time; now unless given */
                until?: string;
                /** @description only what fits a rule, such as "region = North" or "use = office" */
                where?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description its name today, or when it was removed */
                        model: string;
                        /** @description added, revised or removed */
                        change: string;
                        /** @description the floor area of its rooms at `since`; null where it did not exist, or that is not known */
                        areaBefore: number | null;
                        /** @description the same at `until` */
                        areaAfter: number | null;
                        /** @description how many rooms it has gained; null where that is not known */
                        roomsAdded: number | null;
                        /** @description how many it has lost */
                        roomsRemoved: number | null;
                        /** @description the time of its last change between the two */
                        changedAt: string;
                        /** @description the number of its revision at `since` */
                        revisionBefore: number | null;
                        /** @description the same at `until` */
                        revisionAfter: number | null;
                        /** @description whether `sheaf restore` can still bring a removed model back */
                        isRestorable: boolean;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryCircuits: {
        parameters: {
            query: {
                /** @description the board: its panel name, a GlobalId, name, long name or tag; or else a step id like #12 */
                object: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the objects of the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the name of the object's model */
                        model: string;
                        /** @description the board's name */
                        device: string | null;
                        /** @description a circuit; null for the elements in none */
                        group: string | null;
                        /** @description the circuit's description */
                        description: string | null;
                        /** @description how many of its elements the board feeds */
                        elements: number;
                        /** @description the rooms of those elements */
                        spaceNames: string[];
                        /** @description how many of them are in no known room */
                        unlocated: number;
                        /** @description where the circuit comes from: stated by the file, sheet or property */
                        how: string | null;
                        /** @description the name of the circuit's model */
                        groupModel: string | null;
                        /** @description the GlobalId of the circuit */
                        groupId: string | null;
                        /** @description its class */
                        groupClass: string | null;
                        /** @description its step id */
                        groupStepId: number | null;
                        /** @description the GlobalId of the board */
                        deviceId: string | null;
                        /** @description its class */
                        deviceClass: string;
                        /** @description its step id */
                        deviceStepId: number;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryContents: {
        parameters: {
            query: {
                /** @description the room or the zone: a GlobalId, name, long name or tag; or else a step id like #12 */
                object: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the objects of the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the name of the object's model */
                        model: string;
                        /** @description the room's name */
                        space: string | null;
                        /** @description an element in it */
                        member: string | null;
                        /** @description its type's name */
                        typeName: string | null;
                        /** @description how its room is known: stated, inside or near; between, where another room is about as near */
                        how: string | null;
                        /** @description the systems that hold it, the nearest first */
                        systems: string[];
                        /** @description for each of them, where that comes from: stated by the file, sheet or property */
                        systemsHow: string[];
                        /** @description the GlobalId of the member */
                        memberId: string | null;
                        /** @description its class */
                        memberClass: string;
                        /** @description its step id */
                        memberStepId: number;
                        /** @description the name of its model */
                        memberModel: string | null;
                        /** @description its tag */
                        tag: string | null;
                        /** @description the GlobalId of the room */
                        spaceId: string | null;
                        /** @description its class */
                        spaceClass: string;
                        /** @description its step id */
                        spaceStepId: number;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryDependsOn: {
        parameters: {
            query: {
                /** @description a terminal, space, zone or storey: a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12 */
                object: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the objects of the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the name of the object's model */
                        model: string;
                        /** @description the object's name */
                        member: string | null;
                        /** @description a device that it depends on, in any model of the building */
                        device: string | null;
                        /** @description the device's tag */
                        tag: string | null;
                        /** @description the device's room */
                        space: string | null;
                        /** @description how many of the object's terminals the device cuts off */
                        terminals: number;
                        /** @description how many terminals the object has */
                        ofTerminals: number;
                        /** @description the name of the device's model */
                        deviceModel: string | null;
                        /** @description the GlobalId of the device */
                        deviceId: string | null;
                        /** @description its class */
                        deviceClass: string;
                        /** @description its step id */
                        deviceStepId: number;
                        /** @description the GlobalId of the object */
                        memberId: string | null;
                        /** @description its class */
                        memberClass: string;
                        /** @description its step id */
                        memberStepId: number;
                        /** @description the name of the device's type */
                        typeName: string | null;
                        /** @description the name of the room's model */
                        spaceModel: string | null;
                        /** @description its step id */
                        spaceStepId: number | null;
                        /** @description an element that the device stops on the way, such as a pump on a breaker; null where there is none */
                        through: string | null;
                        /** @description its step id */
                        throughStepId: number | null;
                        /** @description the name of its model */
                        throughModel: string | null;
                        /** @description what the row rests on: stated connections, or a board that is named by property or by sheet */
                        source: string | null;
                        /** @description the room's GlobalId */
                        spaceId: string | null;
                        /** @description how the device's room is known: stated, inside or near; between, where another is about as near */
                        spaceHow: string | null;
                        /** @description the GlobalId of the element that the device stops */
                        throughId: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryFindings: {
        parameters: {
            query?: {
                /** @description only the findings of this code */
                code?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the kind of finding */
                        code: string;
                        /** @description error, warning or info */
                        severity: string;
                        /** @description what is wrong, and how to fix it */
                        message: string;
                        /** @description the record that it concerns */
                        stepId: number | null;
                        /** @description how many findings of this code and severity the model has */
                        count: number;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryGroups: {
        parameters: {
            query?: {
                /** @description only groups of this class or its subtypes */
                groupClass?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the group's name; empty groups are listed too */
                        group: string | null;
                        /** @description its members at depth 1 */
                        directMembers: number;
                        /** @description its members at any depth, groups included */
                        members: number;
                        /** @description its PredefinedType */
                        predefinedType: string | null;
                        /** @description the GlobalId of the group */
                        groupId: string | null;
                        /** @description its class */
                        groupClass: string;
                        /** @description its step id */
                        groupStepId: number;
                        /** @description its description */
                        description: string | null;
                        /** @description where the group comes from: stated by the file, sheet or property */
                        how: string | null;
                        /** @description whether it is a system, and no zone */
                        isSystem: boolean;
                        /** @description the board that it, or a system that holds it, is named after */
                        board: string | null;
                        /** @description its step id */
                        boardStepId: number | null;
                        /** @description the board's GlobalId */
                        boardId: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryGroupsOf: {
        parameters: {
            query: {
                /** @description a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12 */
                object: string;
                /** @description only groups of this class or its subtypes */
                groupClass?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the object's name */
                        member: string | null;
                        /** @description a group that holds it */
                        group: string | null;
                        /** @description how much of the object counts towards the group; null where a cycle leaves that undefined */
                        weight: number | null;
                        /** @description the length of the shortest route; a direct member has 1 */
                        depth: number;
                        /** @description the names along one shortest route, from the object to the group */
                        route: string[];
                        /** @description the GlobalId of the group */
                        groupId: string | null;
                        /** @description its class */
                        groupClass: string;
                        /** @description its step id */
                        groupStepId: number;
                        /** @description the GlobalId of the member */
                        memberId: string | null;
                        /** @description its class */
                        memberClass: string;
                        /** @description its step id */
                        memberStepId: number;
                        /** @description where the row comes from: stated by the file, sheet or property */
                        how: string | null;
                        /** @description the group's description */
                        description: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryIsolate: {
        parameters: {
            query: {
                /** @description what leaks: a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12 */
                object: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the objects of the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the name of the object's model */
                        model: string;
                        /** @description the object's name */
                        member: string | null;
                        /** @description a valve, damper or breaker to shut */
                        device: string | null;
                        /** @description its tag */
                        tag: string | null;
                        /** @description its room, in any model of the building */
                        space: string | null;
                        /** @description the room's storey, else the device's */
                        storey: string | null;
                        /** @description whether these together isolate the leak; false where the flood reaches a generator, a tank or an open end */
                        isolates: boolean;
                        /** @description how many terminals this device cuts off; null where `affected` on it warns that it cannot tell */
                        terminals: number | null;
                        /** @description the GlobalId of the device */
                        deviceId: string | null;
                        /** @description its class */
                        deviceClass: string;
                        /** @description its step id */
                        deviceStepId: number;
                        /** @description the GlobalId of the object */
                        memberId: string | null;
                        /** @description its class */
                        memberClass: string;
                        /** @description its step id */
                        memberStepId: number;
                        /** @description the name of the device's type */
                        typeName: string | null;
                        /** @description the name of the room's model */
                        spaceModel: string | null;
                        /** @description its step id */
                        spaceStepId: number | null;
                        /** @description what the device shuts off: pipe, fuel, air, drain, power or signal; null where that is not known */
                        medium: string | null;
                        /** @description the room's GlobalId */
                        spaceId: string | null;
                        /** @description how the device's room is known: stated, inside or near; between, where another is about as near */
                        spaceHow: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryKeys: {
        parameters: {
            query?: {
                /** @description those of objects of this class or its subtypes; IfcSpace unless given */
                memberClass?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the name to give to `breakdown` */
                        key: string;
                        /** @description how many objects have it */
                        objects: number;
                        /** @description how many different values it has */
                        values: number;
                        /** @description its commonest values */
                        examples: string[];
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryLinks: {
        parameters: {
            query?: {
                /** @description a GlobalId, name or long name */
                group?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the group's name */
                        group: string | null;
                        /** @description what it is assigned to */
                        target: string | null;
                        /** @description process, resource, control, actor or product */
                        via: string | null;
                        /** @description the GlobalId of the target */
                        targetId: string | null;
                        /** @description its class */
                        targetClass: string;
                        /** @description its step id */
                        targetStepId: number;
                        /** @description the GlobalId of the group */
                        groupId: string | null;
                        /** @description its class */
                        groupClass: string;
                        /** @description its step id */
                        groupStepId: number;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryLoadCombinations: {
        parameters: {
            query?: {
                /** @description only this combination: a GlobalId or name */
                group?: string;
                /** @description list the members of this class, such as IfcStructuralAction, instead of the load cases */
                memberClass?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the combination */
                        group: string | null;
                        /** @description the load case */
                        member: string | null;
                        /** @description the case's weight in the combination */
                        factor: number | null;
                        /** @description the same, with each route multiplied by the Coefficient of every group on it, both ends included */
                        effectiveFactor: number | null;
                        /** @description the GlobalId of the group */
                        groupId: string | null;
                        /** @description its class */
                        groupClass: string;
                        /** @description its step id */
                        groupStepId: number;
                        /** @description the GlobalId of the member */
                        memberId: string | null;
                        /** @description its class */
                        memberClass: string;
                        /** @description its step id */
                        memberStepId: number;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryMeasures: {
        parameters: {
            query?: {
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the name to give to `rollup` */
                        measure: string;
                        /** @description its SI unit or currency; null for a plain number */
                        unit: string | null;
                        /** @description how many objects have it */
                        objects: number;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryMembers: {
        parameters: {
            query?: {
                /** @description a GlobalId, name or long name */
                group?: string;
                /** @description only members of this class or its subtypes */
                memberClass?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the group's name */
                        group: string | null;
                        /** @description a member at any depth */
                        member: string | null;
                        /** @description its long name, such as a room's use */
                        longName: string | null;
                        /** @description how much of the member counts towards the group; null where a cycle leaves that undefined */
                        weight: number | null;
                        /** @description the length of the shortest route; a direct member has 1 */
                        depth: number;
                        /** @description the member's whole floor area in m², unweighted */
                        area: number | null;
                        /** @description the quantity that states the area, or geometry */
                        areaSource: string | null;
                        /** @description the GlobalId of the member */
                        memberId: string | null;
                        /** @description its class */
                        memberClass: string;
                        /** @description its step id */
                        memberStepId: number;
                        /** @description the GlobalId of the group */
                        groupId: string | null;
                        /** @description its class */
                        groupClass: string;
                        /** @description its step id */
                        groupStepId: number;
                        /** @description whether it gives way to other members of the same floor, so that totals leave it out */
                        covered: boolean;
                        /** @description where the row comes from: stated by the file, sheet or property */
                        how: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryMultiMembership: {
        parameters: {
            query?: {
                /** @description only members of this class or its subtypes */
                memberClass?: string;
                /** @description only groups of this class or its subtypes */
                groupClass?: string;
                /** @description in at least this many groups; 2 unless given */
                min?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the object's name */
                        member: string | null;
                        /** @description its long name, such as a room's use */
                        longName: string | null;
                        /** @description how many groups hold it directly */
                        count: number;
                        /** @description their names */
                        groups: string[];
                        /** @description the GlobalId of the member */
                        memberId: string | null;
                        /** @description its class */
                        memberClass: string;
                        /** @description its step id */
                        memberStepId: number;
                        /** @description for each of them, where that comes from: stated by the file, sheet or property */
                        how: string[];
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryObjects: {
        parameters: {
            query?: {
                /** @description only objects of this class or its subtypes */
                memberClass?: string;
                /** @description any attribute or property (see `keys`), to be shown */
                by?: string;
                /** @description only the objects that have this value of `by`, in any letter case */
                value?: string;
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description only this group's members, at any depth: a GlobalId, name or long name, or a step id like #12 */
                group?: string;
                /** @description only the objects that fit a share sheet's rule, such as "storey = Ground floor and name = V-*" */
                where?: string;
                /** @description further keys, with commas between; each becomes a column of that name */
                show?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": ({
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the object's name */
                        member: string | null;
                        /** @description its long name, such as a room's use */
                        longName: string | null;
                        /** @description its type's name */
                        typeName: string | null;
                        /** @description its storey */
                        storey: string | null;
                        /** @description the space that it is located in, or that contains it or its whole */
                        space: string | null;
                        /** @description its value of `by` */
                        value: unknown;
                        /** @description its floor area in m² */
                        area: number | null;
                        /** @description the GlobalId of the member */
                        memberId: string | null;
                        /** @description its class */
                        memberClass: string;
                        /** @description its step id */
                        memberStepId: number;
                        /** @description for a space: room, outdoor, part, outline or excluded */
                        floorKind: string | null;
                        /** @description the step id of that space */
                        spaceStepId: number | null;
                        /** @description how many rows there are without a limit */
                        matches: number;
                        /** @description the name of that space's model */
                        spaceModel: string | null;
                        /** @description whether it repeats an object of another model of its building */
                        isRepeat: boolean;
                        /** @description the building that its model is a file of */
                        building: string | null;
                        /** @description the systems that hold it, the nearest first */
                        systems: string[];
                        /** @description for each of them, where that comes from: stated by the file, sheet or property */
                        systemsHow: string[];
                        /** @description with `group`, where its membership comes from: stated, sheet or property */
                        how: string | null;
                        /** @description how that space is known: stated; inside or near, by its position; between, where another is about as near */
                        spaceHow: string | null;
                        /** @description with `group`, how many groups of its model that means */
                        groups: number;
                        /** @description the room's GlobalId */
                        spaceId: string | null;
                    } & {
                        [key: string]: unknown;
                    })[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryOccupancy: {
        parameters: {
            query: {
                /** @description the zone that directly holds the units */
                within: string;
                /** @description a date; today unless given */
                on?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the unit */
                        group: string | null;
                        /** @description its weighted area in m² */
                        area: number | null;
                        /** @description who holds it; null where it is vacant */
                        tenant: string | null;
                        /** @description that tenant's last day, with any renewals; null where that is open */
                        leaseEnds: string | null;
                        /** @description who holds it next */
                        nextTenant: string | null;
                        /** @description that tenant's first day */
                        nextLeaseStarts: string | null;
                        /** @description its spaces without an area */
                        missing: number;
                        /** @description its spaces whose weight is undefined, because of a cycle with a factor */
                        undefinedWeights: number;
                        /** @description the GlobalId of the group */
                        groupId: string | null;
                        /** @description its class */
                        groupClass: string;
                        /** @description its step id */
                        groupStepId: number;
                        /** @description the day */
                        on: string;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryOccurrences: {
        parameters: {
            query: {
                /** @description the type: a GlobalId, name, long name or tag; or else a step id like #12 */
                object: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the type's name */
                        type: string | null;
                        /** @description an occurrence of it */
                        member: string | null;
                        /** @description its storey */
                        storey: string | null;
                        /** @description the space that it is located in, or that contains it or its whole */
                        space: string | null;
                        /** @description the systems that hold it, the nearest first */
                        systems: string[];
                        /** @description for each of them, where that comes from: stated by the file, sheet or property */
                        systemsHow: string[];
                        /** @description the GlobalId of the member */
                        memberId: string | null;
                        /** @description its class */
                        memberClass: string;
                        /** @description its step id */
                        memberStepId: number;
                        /** @description its tag */
                        tag: string | null;
                        /** @description the name of that space's model */
                        spaceModel: string | null;
                        /** @description its step id */
                        spaceStepId: number | null;
                        /** @description the GlobalId of the type */
                        typeId: string | null;
                        /** @description its class */
                        typeClass: string;
                        /** @description its step id */
                        typeStepId: number;
                        /** @description how that space is known: stated; inside or near, by its position; between, where another is about as near */
                        spaceHow: string | null;
                        /** @description the room's GlobalId */
                        spaceId: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryOverlap: {
        parameters: {
            query?: {
                /** @description only groups of this class or its subtypes */
                groupClass?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description one group of the pair; each pair is listed once */
                        group: string | null;
                        /** @description the other */
                        other: string | null;
                        /** @description the members, at any depth, that both hold */
                        shared: number;
                        /** @description their floor area in m², unweighted, with no floor counted twice */
                        sharedArea: number | null;
                        /** @description the shared spaces without an area */
                        missing: number;
                        /** @description the GlobalId of the group */
                        groupId: string | null;
                        /** @description its class */
                        groupClass: string;
                        /** @description its step id */
                        groupStepId: number;
                        /** @description the GlobalId of the other */
                        otherId: string | null;
                        /** @description its class */
                        otherClass: string;
                        /** @description its step id */
                        otherStepId: number;
                        /** @description the shared members that only properties put into either group */
                        inferred: number;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryPortfolio: {
        parameters: {
            query?: {
                /** @description only the models that fit a rule, such as "region = North", or that have a room which does */
                where?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description its objects, types and groups */
                        objects: number;
                        /** @description its groups */
                        groups: number;
                        /** @description its IfcSpaces */
                        spaces: number;
                        /** @description the floor area of its rooms in m², which leaves out outlines, parts and outdoor spaces */
                        area: number | null;
                        /** @description the area of the spaces that are in any zone, each once and in full */
                        zonedArea: number | null;
                        /** @description the rooms without an area */
                        missing: number;
                        /** @description its findings */
                        findings: number;
                        /** @description the errors among them */
                        errors: number;
                        /** @description the number of its current revision */
                        revision: number;
                        /** @description its schema */
                        schema: string | null;
                        /** @description the area of its GFA spaces in m²; null where it has none */
                        grossArea: number | null;
                        /** @description the area of its outdoor spaces in m²; null where it has none */
                        outdoorArea: number | null;
                        /** @description the building that the model is a file of */
                        building: string | null;
                        /** @description the part of its area that repeats rooms of another model of that building; null where none does */
                        repeatedArea: number | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryPortfolioBreakdown: {
        parameters: {
            query: {
                /** @description any attribute, property or fact, such as storey, use or building (see `keys`) */
                by: string;
                /** @description a numeric property (see `measures`), or count; area unless given */
                measure?: string;
                /** @description objects of this class or its subtypes; spaces unless given */
                memberClass?: string;
                /** @description only this group's members, each with its weight */
                group?: string;
                /** @description a second key, to divide each value's total by */
                across?: string;
                /** @description only the objects that fit a rule, such as "use = office and region = North" */
                where?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the models' portfolio */
                        portfolio: string;
                        /** @description one value of the key; null for the objects that lack it */
                        value: unknown;
                        /** @description the sum of the measure; null where no object has it, or a weight that it needs is undefined */
                        total: number | null;
                        /** @description that as a percentage of the sum over all the objects */
                        percent: number | null;
                        /** @description the objects that have the measure */
                        counted: number;
                        /** @description the objects that lack it, and that the total leaves out */
                        missing: number;
                        /** @description the members whose weight is undefined, because of a cycle with a factor */
                        undefinedWeights: number;
                        /** @description how many models have the value */
                        models: number;
                        /** @description their names */
                        modelNames: string[];
                        /** @description the GlobalIds of the groups that `group` means in them */
                        groupIds: string[];
                        /** @description the objects in all rows that lack the measure, and that the percentage leaves out */
                        baseMissing: number;
                        /** @description the spaces that are in no row: outlines, parts, outdoor and excluded ones; in a group, those that give way */
                        leftOut: number;
                        /** @description the spaces that are in no row because they repeat another model's */
                        repeats: number;
                        /** @description the other objects that are in no row for that reason */
                        repeatedElements: number;
                        /** @description the elements that count though another model of their building has their GlobalId, elsewhere */
                        apart: number;
                        /** @description whether the rows lack members that another model of the building adds to a group within `group` */
                        hasMembersElsewhere: boolean;
                        /** @description one value of the second key */
                        across: unknown;
                        /** @description the key whose values are in `value` */
                        key: string | null;
                        /** @description the second key */
                        acrossKey: string | null;
                        /** @description the measure that is added up */
                        measure: string | null;
                        /** @description its unit; null for a plain number, and where it has several */
                        unit: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryPortfolioRollup: {
        parameters: {
            query?: {
                /** @description a numeric property (see `measures`), or count; area unless given */
                measure?: string;
                /** @description a GlobalId, name or long name */
                group?: string;
                /** @description only groups of this class or its subtypes */
                groupClass?: string;
                /** @description only members of this class or its subtypes */
                memberClass?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the models' portfolio */
                        portfolio: string;
                        /** @description the groups' name; null for those without one */
                        group: string | null;
                        /** @description how many models have a group of this name */
                        models: number;
                        /** @description the sum of weight × measure; null where no member has the measure, or a weight that it needs is undefined */
                        total: number | null;
                        /** @description the members that have the measure */
                        counted: number;
                        /** @description the members that lack it, and that the total leaves out */
                        missing: number;
                        /** @description the members whose weight is undefined, because of a cycle with a factor */
                        undefinedWeights: number;
                        /** @description how often a member counts again, because it is in several groups of this name */
                        repeated: number;
                        /** @description the spaces that give way to others of the same floor, and that only a count includes */
                        covered: number;
                        /** @description the names of those models */
                        modelNames: string[];
                        /** @description the GlobalIds of those groups */
                        groupIds: string[];
                        /** @description the spaces that are left out because they repeat another model's */
                        repeats: number;
                        /** @description the other members that are left out for that reason */
                        repeatedElements: number;
                        /** @description the members that count though another model of their building has their GlobalId, elsewhere */
                        apart: number;
                        /** @description whether the total lacks members that another model of the building adds to a group within this one */
                        hasMembersElsewhere: boolean;
                        /** @description the members that only properties put into the groups */
                        inferred: number;
                        /** @description the measure that is added up */
                        measure: string | null;
                        /** @description its unit; null for a plain number, and where it has several */
                        unit: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryProperties: {
        parameters: {
            query: {
                /** @description a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12 */
                object: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the object's name */
                        member: string | null;
                        /** @description the attribute, or the set's name, a dot and the property's */
                        property: string;
                        /** @description its value, in SI units */
                        value: unknown;
                        /** @description that unit; null for what is no measure, and where the model has the property in several */
                        unit: string | null;
                        /** @description the GlobalId of the member */
                        memberId: string | null;
                        /** @description its class */
                        memberClass: string;
                        /** @description its step id */
                        memberStepId: number;
                        /** @description the space that it is located in, or that contains it or its whole */
                        space: string | null;
                        /** @description that space's step id */
                        spaceStepId: number | null;
                        /** @description how many members it has, if it is a group */
                        members: number;
                        /** @description the name of that space's model */
                        spaceModel: string | null;
                        /** @description element, space, type, system or group; null for any other object */
                        kind: string | null;
                        /** @description the step id of its type */
                        typeStepId: number | null;
                        /** @description how that space is known: stated; inside or near, by its position; between, where another is about as near */
                        spaceHow: string | null;
                        /** @description whether it comes from a fact sheet */
                        isFact: boolean;
                        /** @description the room's GlobalId */
                        spaceId: string | null;
                        /** @description the GlobalId of its type */
                        typeId: string | null;
                        /** @description other rooms that are about as near to it */
                        orSpaces: string[];
                        /** @description the step ids of those that are in the same model as its room */
                        orSpaceStepIds: number[];
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryReadiness: {
        parameters: {
            query?: {
                /** @description only what fits a rule, such as "region = North" or "use = office" */
                where?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description low where its areas may be wrong; medium where only uses, systems or networks are lacking; else high */
                        trust: string;
                        /** @description the rooms that have an area */
                        areaKnown: number | null;
                        /** @description the area that a finding puts in doubt: an assumed unit, an implausible size, overlaps, unmarked outdoors */
                        areaInDoubt: number | null;
                        /** @description the area that has a use */
                        useKnown: number | null;
                        /** @description the terminals and devices that are in a system */
                        inSystem: number | null;
                        /** @description the terminals and devices that are in a known room */
                        located: number | null;
                        /** @description the valves, dampers and breakers for which `affected` has no doubt */
                        traceable: number | null;
                        /** @description its findings that are errors */
                        errors: number;
                        /** @description what to fix, the most important first; null where there is nothing */
                        advice: string | null;
                        /** @description the building that it is a file of */
                        building: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryRentalShares: {
        parameters: {
            query?: {
                /** @description only the zones directly in this one, as percentages of its area */
                within?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the zone's name */
                        group: string | null;
                        /** @description the weighted area of its spaces, in m² */
                        area: number | null;
                        /** @description the area of `within`, else of the model's rooms and any other floor that a zone counts */
                        base: number | null;
                        /** @description the area, times the weight, as a percentage of the base */
                        percent: number | null;
                        /** @description the zone's spaces without an area, which it leaves out */
                        missing: number;
                        /** @description the zone's spaces whose weight is undefined, because of a cycle with a factor */
                        undefinedWeights: number;
                        /** @description the spaces without an area that the base leaves out */
                        baseMissing: number;
                        /** @description where the areas come from */
                        areaSources: string[];
                        /** @description the GlobalId of the group */
                        groupId: string | null;
                        /** @description its class */
                        groupClass: string;
                        /** @description its step id */
                        groupStepId: number;
                        /** @description the GlobalId of `within` */
                        withinId: string | null;
                        /** @description the zone's spaces that give way to others of the same floor */
                        covered: number;
                        /** @description its own factor in `within`, which scales its percent; 1 without `within` */
                        weight: number;
                        /** @description the part of its area that repeats rooms of another model of its building */
                        repeatedArea: number;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryRollup: {
        parameters: {
            query?: {
                /** @description a numeric property (see `measures`), or count; area unless given */
                measure?: string;
                /** @description a GlobalId, name or long name */
                group?: string;
                /** @description only groups of this class or its subtypes */
                groupClass?: string;
                /** @description only members of this class or its subtypes */
                memberClass?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the group's name */
                        group: string | null;
                        /** @description the sum of weight × measure; null where no member has the measure, or a weight that it needs is undefined */
                        total: number | null;
                        /** @description the members that have the measure */
                        counted: number;
                        /** @description the members that lack it, and that the total leaves out */
                        missing: number;
                        /** @description the members whose weight is undefined, because of a cycle with a factor */
                        undefinedWeights: number;
                        /** @description the GlobalId of the group */
                        groupId: string | null;
                        /** @description its class */
                        groupClass: string;
                        /** @description its step id */
                        groupStepId: number;
                        /** @description the spaces that give way to others of the same floor, and that only a count includes */
                        covered: number;
                        /** @description in a load group, the total of a load's value with each Coefficient applied too, as IFC2X3 states its factors */
                        effectiveTotal: number | null;
                        /** @description the members that only properties put into the group */
                        inferred: number;
                        /** @description the measure that is added up */
                        measure: string | null;
                        /** @description its unit; null for a plain number, and where it has several */
                        unit: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryRooms: {
        parameters: {
            query?: {
                /** @description only what fits a rule, such as "region = North" or "use = office" */
                where?: string;
                /** @description only the rooms in one row of a breakdown by this key: that of `value` */
                by?: string;
                /** @description a value of `by`; without it, the rooms that have none */
                value?: string;
                /** @description further keys, with commas between; each becomes a column of that name */
                show?: string;
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": ({
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description its building, or its name where it has none */
                        building: string;
                        /** @description the room's name */
                        space: string | null;
                        /** @description its long name */
                        longName: string | null;
                        /** @description its storey */
                        storey: string | null;
                        /** @description its floor area in m² */
                        area: number | null;
                        /** @description what it is for; null where that is not known */
                        use: string | null;
                        /** @description where that comes from: facts, classification or name */
                        useSource: string | null;
                        /** @description the word of the lists that decided */
                        useWord: string | null;
                        /** @description the model's name */
                        model: string;
                        /** @description usable, circulation, plant or outdoor */
                        useGroup: string | null;
                        /** @description the GlobalId of the room */
                        spaceId: string | null;
                        /** @description its class */
                        spaceClass: string;
                        /** @description its step id */
                        spaceStepId: number;
                        /** @description how many rows there are without a limit */
                        matches: number;
                    } & {
                        [key: string]: unknown;
                    })[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    querySearch: {
        parameters: {
            query: {
                /** @description a part of a name, long name, tag, class, type, ObjectType or Description, in any letter case; or a whole GlobalId, or a step id like #12 */
                text: string;
                /** @description only objects of this class or its subtypes */
                memberClass?: string;
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the object's name */
                        member: string | null;
                        /** @description its long name, such as a room's use */
                        longName: string | null;
                        /** @description its tag */
                        tag: string | null;
                        /** @description how many groups hold it, at any depth */
                        groups: number;
                        /** @description the GlobalId of the member */
                        memberId: string | null;
                        /** @description its class */
                        memberClass: string;
                        /** @description its step id */
                        memberStepId: number;
                        /** @description its type's name */
                        typeName: string | null;
                        /** @description its storey */
                        storey: string | null;
                        /** @description how many rows there are without a limit */
                        matches: number;
                        /** @description element, space, type, system or group; null for any other object */
                        kind: string | null;
                        /** @description the space that it is located in, or that contains it or its whole */
                        space: string | null;
                        /** @description how that space is known: stated, inside or near; between, where another is about as near */
                        spaceHow: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryServes: {
        parameters: {
            query?: {
                /** @description only this system: a GlobalId, name or long name */
                group?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the system */
                        group: string | null;
                        /** @description a site, building, storey or space */
                        place: string | null;
                        /** @description its long name, such as a room's use */
                        longName: string | null;
                        /** @description any of: serves, serves through a subsystem, referenced in, has members in */
                        how: string | null;
                        /** @description the GlobalId of the place */
                        placeId: string | null;
                        /** @description its class */
                        placeClass: string;
                        /** @description its step id */
                        placeStepId: number;
                        /** @description the GlobalId of the group */
                        groupId: string | null;
                        /** @description its class */
                        groupClass: string;
                        /** @description its step id */
                        groupStepId: number;
                        /** @description the name of the place's model; a room may be in another model of the building */
                        placeModel: string | null;
                        /** @description how many of the system's terminals are in no known room */
                        unlocated: number;
                        /** @description how many of the system's members only properties put into it */
                        inferred: number;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    querySystemsContaining: {
        parameters: {
            query: {
                /** @description a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12 */
                object: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the object's name */
                        member: string | null;
                        /** @description a group that holds it */
                        group: string | null;
                        /** @description how much of the object counts towards the group; null where a cycle leaves that undefined */
                        weight: number | null;
                        /** @description the length of the shortest route; a direct member has 1 */
                        depth: number;
                        /** @description the names along one shortest route, from the object to the group */
                        route: string[];
                        /** @description the GlobalId of the group */
                        groupId: string | null;
                        /** @description its class */
                        groupClass: string;
                        /** @description its step id */
                        groupStepId: number;
                        /** @description the GlobalId of the member */
                        memberId: string | null;
                        /** @description its class */
                        memberClass: string;
                        /** @description its step id */
                        memberStepId: number;
                        /** @description where the row comes from: stated by the file, sheet, property, part or connected */
                        how: string | null;
                        /** @description the group's description */
                        description: string | null;
                        /** @description the board that the group, or one that holds it, is named after */
                        board: string | null;
                        /** @description its step id */
                        boardStepId: number | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryTenantStatement: {
        parameters: {
            query: {
                /** @description the zone that directly holds the tenants' zones */
                within: string;
                /** @description an amount to divide among one model's tenants, such as 1250.50 */
                cost?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the tenant */
                        group: string | null;
                        /** @description the area of its spaces of weight 1, in m² */
                        exclusive: number | null;
                        /** @description its share of its other spaces */
                        common: number | null;
                        /** @description the two together */
                        total: number | null;
                        /** @description its total, times its weight, as a percentage of all tenants' */
                        percent: number | null;
                        /** @description its part of the cost; null while there are problems */
                        cost: number | null;
                        /** @description its spaces without an area */
                        missing: number;
                        /** @description its spaces whose weight is undefined, because of a cycle with a factor */
                        undefinedWeights: number;
                        /** @description what stands against dividing a cost: rooms without an area or a weight, over-allocated ones, and negative shares */
                        problems: string[];
                        /** @description the rooms that the tenants share only in part */
                        underAllocated: string[];
                        /** @description the rooms that no tenant holds; first those that a share sheet gives to some other zone */
                        unallocated: string[];
                        /** @description the GlobalId of the group */
                        groupId: string | null;
                        /** @description its class */
                        groupClass: string;
                        /** @description its step id */
                        groupStepId: number;
                        /** @description its spaces that give way to others of the same floor */
                        covered: number;
                        /** @description the GlobalId of `within` */
                        withinId: string | null;
                        /** @description its own factor in `within`, which scales its percent and cost */
                        weight: number;
                        /** @description how many problems there are; the three lists are cut where all rows together would have over 100,000 entries */
                        problemCount: number;
                        /** @description how many rooms are shared only in part */
                        underAllocatedCount: number;
                        /** @description how many rooms no tenant holds */
                        unallocatedCount: number;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryTraceability: {
        parameters: {
            query: {
                /** @description a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12 */
                object: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the objects of the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the name of the object's model */
                        model: string;
                        /** @description the object's name */
                        member: string | null;
                        /** @description terminal, generator, tank, shut-off, exchanger, device, passage (a segment or fitting), space or group */
                        role: string | null;
                        /** @description why `affected` or `depends-on` may be incomplete; docs/networks.md explains each */
                        reason: string | null;
                        /** @description an element where the cause lies */
                        at: string | null;
                        /** @description for how many of its terminals the reason holds; for a device, how many possible consumers it cuts off, else 1 */
                        cases: number;
                        /** @description how many terminals the object is or has */
                        terminals: number;
                        /** @description for a space or a group: how many terminals of the building are in no known room */
                        unlocated: number;
                        /** @description an open end, generator or tank that no valve, damper or breaker parts from the object */
                        feed: string | null;
                        /** @description which of those three it is */
                        feedRole: string | null;
                        /** @description whether the object itself has a connection */
                        isConnected: boolean;
                        /** @description the GlobalId of the object */
                        memberId: string | null;
                        /** @description its class */
                        memberClass: string;
                        /** @description its step id */
                        memberStepId: number;
                        /** @description whether it can cut terminals off; an air handler can, though it is a terminal of its pipes */
                        isDevice: boolean;
                        /** @description how many elements it cuts off by the name of a board */
                        feeds: number;
                        /** @description how many other boards of the building have that name */
                        namesakes: number;
                        /** @description for such a device, how many lamps, sockets and appliances of the building no board is known for */
                        withoutBoard: number;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryTree: {
        parameters: {
            query?: {
                /** @description a GlobalId, name or long name */
                group?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the group that holds */
                        parent: string | null;
                        /** @description the group that is held */
                        child: string | null;
                        /** @description the step's factor; null for a step that states none */
                        factor: number | null;
                        /** @description assignment, aggregates or nests */
                        via: string | null;
                        /** @description true where the child also holds the parent */
                        cycle: boolean;
                        /** @description the GlobalId of the parent */
                        parentId: string | null;
                        /** @description its class */
                        parentClass: string;
                        /** @description its step id */
                        parentStepId: number;
                        /** @description the GlobalId of the child */
                        childId: string | null;
                        /** @description its class */
                        childClass: string;
                        /** @description its step id */
                        childStepId: number;
                        /** @description where the row comes from: stated by the file, sheet or property */
                        how: string | null;
                        /** @description the parent's description */
                        parentDescription: string | null;
                        /** @description the child's */
                        childDescription: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryUnassigned: {
        parameters: {
            query?: {
                /** @description only objects of this class or its subtypes */
                memberClass?: string;
                /** @description in no group of this class or its subtypes, at any depth */
                groupClass?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the model's portfolio */
                        portfolio: string;
                        /** @description the model's name */
                        model: string;
                        /** @description the object's name */
                        member: string | null;
                        /** @description its long name, such as a room's use */
                        longName: string | null;
                        /** @description its floor area in m² */
                        area: number | null;
                        /** @description the GlobalId of the member */
                        memberId: string | null;
                        /** @description its class */
                        memberClass: string;
                        /** @description its step id */
                        memberStepId: number;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    queryUnknownUses: {
        parameters: {
            query?: {
                /** @description only what fits a rule, such as "region = North" or "use = office" */
                where?: string;
                /** @description only the models of this portfolio */
                portfolio?: string;
                /** @description only the model of this name */
                model?: string;
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A column to sort by; with a minus sign before it, from the largest down */
                sort?: string;
                /** @description Only the rows that have this text in some cell that is no id */
                filter?: string;
                /** @description Only these columns, with commas between */
                columns?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description the rooms' portfolio */
                        portfolio: string;
                        /** @description their long name, else their name; null for those with neither */
                        name: string | null;
                        /** @description their floor area in m² */
                        area: number | null;
                        /** @description how many they are */
                        rooms: number;
                        /** @description those without an area */
                        missing: number;
                        /** @description the rule that picks them in a fact sheet */
                        where: string | null;
                        /** @description the models that have them */
                        modelNames: string[];
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    listPortfolios: {
        parameters: {
            query?: {
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        portfolio: string;
                        models: number;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getDashboardKeys: {
        parameters: {
            query?: {
                portfolio?: string;
                model?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The keys */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": string[];
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getDashboardTotals: {
        parameters: {
            query?: {
                portfolio?: string;
                /** @description A rule, such as region = North */
                where?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The figures */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        portfolios: number;
                        models: number;
                        modelsWithErrors: number;
                        area: number | null;
                        areaWithUse: number;
                        roomsWithoutArea: number;
                        zonedArea: number;
                        repeatedArea: number;
                        failedUploads: {
                            portfolio: string;
                            model: string;
                        }[];
                        warnings: {
                            code: string;
                            message: string;
                        }[];
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getDashboardArea: {
        parameters: {
            query: {
                portfolio?: string;
                /** @description A rule, such as region = North */
                where?: string;
                by: string;
                across?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The bars */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        bars: {
                            portfolio: string;
                            value: unknown;
                            total: number | null;
                            missing: number;
                            models: number;
                            /** @description A size for each of the stacks, and then one for all the further ones */
                            parts: number[];
                        }[];
                        stacks: (string | null)[];
                        furtherStacks: number;
                        portfolios: number;
                        values: number;
                        countsRoomsAgain: boolean;
                        warnings: {
                            code: string;
                            message: string;
                        }[];
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getDashboardTenants: {
        parameters: {
            query?: {
                portfolio?: string;
                /** @description A rule, such as region = North */
                where?: string;
                within?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The bars */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        wholes: string[];
                        within: string | null;
                        bars: {
                            portfolio: string;
                            tenant: string | null;
                            total: number | null;
                            hasGaps: boolean;
                            /** @description A size for each of the stacks, and then one for all the further ones */
                            parts: number[];
                        }[];
                        stacks: (string | null)[];
                        furtherStacks: number;
                        portfolios: number;
                        tenants: number;
                        hasRepeats: boolean;
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getDashboardOccupancy: {
        parameters: {
            query?: {
                portfolio?: string;
                /** @description A rule, such as region = North */
                where?: string;
                within?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Null where no model has leases */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        within: string;
                        on: string;
                        units: number;
                        area: number;
                        vacantUnits: number;
                        vacantArea: number;
                        hasGaps: boolean;
                        endingLeases: number;
                        vacant: {
                            /** @description the model's portfolio */
                            portfolio: string;
                            /** @description the model's name */
                            model: string;
                            /** @description the unit */
                            group: string | null;
                            /** @description its weighted area in m² */
                            area: number | null;
                            /** @description who holds it; null where it is vacant */
                            tenant: string | null;
                            /** @description that tenant's last day, with any renewals; null where that is open */
                            leaseEnds: string | null;
                            /** @description who holds it next */
                            nextTenant: string | null;
                            /** @description that tenant's first day */
                            nextLeaseStarts: string | null;
                            /** @description its spaces without an area */
                            missing: number;
                            /** @description its spaces whose weight is undefined, because of a cycle with a factor */
                            undefinedWeights: number;
                            /** @description the GlobalId of the group */
                            groupId: string | null;
                            /** @description its class */
                            groupClass: string;
                            /** @description its step id */
                            groupStepId: number;
                            /** @description the day */
                            on: string;
                        }[];
                        ending: {
                            /** @description the model's portfolio */
                            portfolio: string;
                            /** @description the model's name */
                            model: string;
                            /** @description the unit */
                            group: string | null;
                            /** @description its weighted area in m² */
                            area: number | null;
                            /** @description who holds it; null where it is vacant */
                            tenant: string | null;
                            /** @description that tenant's last day, with any renewals; null where that is open */
                            leaseEnds: string | null;
                            /** @description who holds it next */
                            nextTenant: string | null;
                            /** @description that tenant's first day */
                            nextLeaseStarts: string | null;
                            /** @description its spaces without an area */
                            missing: number;
                            /** @description its spaces whose weight is undefined, because of a cycle with a factor */
                            undefinedWeights: number;
                            /** @description the GlobalId of the group */
                            groupId: string | null;
                            /** @description its class */
                            groupClass: string;
                            /** @description its step id */
                            groupStepId: number;
                            /** @description the day */
                            on: string;
                        }[];
                        warnings: {
                            code: string;
                            message: string;
                        }[];
                    } | null;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    listEvents: {
        parameters: {
            query?: {
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                portfolio?: string;
                /** @description Only this model's, also from before it was renamed */
                model?: string;
                /** @description Only the events with a higher id */
                after?: number;
                /** @description Which come first */
                order?: "oldest" | "newest";
                /** @description Go on with new ones, as server-sent events */
                follow?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description rises with each event */
                        id: number;
                        at: string;
                        /** @description the token's name, or the system's user */
                        actor: string | null;
                        action: string;
                        portfolio: string | null;
                        model: string | null;
                        revision: number | null;
                        detail: string | null;
                        job: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getMetrics: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Of all workers, and of this process's answers */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getCaller: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The caller */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The token's name. Where none is needed, it is the server's system user */
                        actor: string | null;
                        /** @enum {string} */
                        role: "read" | "write" | "admin";
                        /** @description Null stands for all */
                        portfolios: string[] | null;
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    listTokens: {
        parameters: {
            query?: {
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        name: string;
                        role: string;
                        /** @description none stands for all */
                        portfolios: string[];
                        /** @description active or expired */
                        status: string;
                        expiresAt: string | null;
                        createdAt: string;
                        createdBy: string | null;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    createToken: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name: string;
                    /** @enum {string} */
                    role: "read" | "write" | "admin";
                    /** @description With none, it has all that its maker has */
                    portfolios?: string[];
                    /** @description A date, to its end in UTC, or a time */
                    expires?: string;
                };
            };
        };
        responses: {
            /** @description This is the one time that the token is seen */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        name: string;
                        role: string;
                        /** @description none stands for all */
                        portfolios: string[];
                        /** @description active or expired */
                        status: string;
                        expiresAt: string | null;
                        createdAt: string;
                        createdBy: string | null;
                        token: string;
                        warnings: {
                            code: string;
                            message: string;
                        }[];
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    revokeToken: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is revoked */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getHealth: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Neo4j and Redis answer */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {string} */
                        status: "ok" | "unavailable";
                        /** @description ok, or the code of its fault */
                        neo4j: string;
                        /** @description ok, or the code of its fault */
                        redis: string;
                        needsToken: boolean;
                    };
                };
            };
            /** @description One of them does not */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {string} */
                        status: "ok" | "unavailable";
                        /** @description ok, or the code of its fault */
                        neo4j: string;
                        /** @description ok, or the code of its fault */
                        redis: string;
                        needsToken: boolean;
                    };
                };
            };
        };
    };
    previewLetting: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the edits start from */
                    revision: number;
                    /** @description The zone that holds the tenants, by name or GlobalId. A new name makes it */
                    within: string;
                    edits: ({
                        /** @description Their step ids */
                        spaces: number[];
                        /** @description With none, the spaces are vacant */
                        shares: {
                            tenant: string;
                            share: number | ("plain" | "by area" | "by storey area");
                        }[];
                        exclude?: boolean;
                    } | {
                        tenant: string;
                        name: string | null;
                    })[];
                };
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Letting"];
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    saveLetting: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The revision that the edits start from */
                    revision: number;
                    /** @description The zone that holds the tenants, by name or GlobalId. A new name makes it */
                    within: string;
                    edits: ({
                        /** @description Their step ids */
                        spaces: number[];
                        /** @description With none, the spaces are vacant */
                        shares: {
                            tenant: string;
                            share: number | ("plain" | "by area" | "by storey area");
                        }[];
                        exclude?: boolean;
                    } | {
                        tenant: string;
                        name: string | null;
                    })[];
                };
            };
        };
        responses: {
            /** @description The job, and any file, is safely stored */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        /** @enum {string} */
                        status: "queued";
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getCharge: {
        parameters: {
            query?: {
                /** @description The format answer is JSON with the warnings, uncut, beside the rows */
                format?: "json" | "csv" | "xlsx" | "parquet" | "answer";
                /** @description At most this many rows; all unless given. A Link header then leads to the next page */
                limit?: number;
                /** @description Skip this many rows */
                offset?: number;
                /** @description A row for each tenant instead: tenant, charged, paid and balance */
                summary?: string;
            };
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The zone that directly holds the units */
                    within: string;
                    /** @description The first day, such as 2026-01-01 */
                    from: string;
                    /** @description The last day */
                    to: string;
                    costs: string | {
                        /**
                         * Format: byte
                         * @description The bytes of a CSV file or a workbook
                         */
                        base64: string;
                    };
                    payments?: string | {
                        /**
                         * Format: byte
                         * @description The bytes of a CSV file or a workbook
                         */
                        base64: string;
                    };
                    /** @description The code page of a sheet that declares none */
                    encoding?: string;
                    /** @description The revision whose areas count; the current one unless given */
                    revision?: number;
                };
            };
        };
        responses: {
            /** @description The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        cost: string;
                        unit: string;
                        tenant: string;
                        days: number;
                        /** @description the unit's part of that cost */
                        percent: number;
                        amount: number;
                    }[];
                    "application/vnd.sheaf.answer+json": components["schemas"]["Answer"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.apache.parquet": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getChargeMatrix: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The zone that directly holds the units */
                    within: string;
                    /** @description The first day, such as 2026-01-01 */
                    from: string;
                    /** @description The last day */
                    to: string;
                    costs: string | {
                        /**
                         * Format: byte
                         * @description The bytes of a CSV file or a workbook
                         */
                        base64: string;
                    };
                    payments?: string | {
                        /**
                         * Format: byte
                         * @description The bytes of a CSV file or a workbook
                         */
                        base64: string;
                    };
                    /** @description The code page of a sheet that declares none */
                    encoding?: string;
                    /** @description The revision whose areas count; the current one unless given */
                    revision?: number;
                };
            };
        };
        responses: {
            /** @description The charge */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        revision: number;
                        costs: {
                            name: string;
                            amount: number;
                        }[];
                        units: {
                            name: string;
                            area: number;
                            /** @description Its part of each cost; null where it bears none */
                            amounts: (number | null)[];
                        }[];
                        tenants: {
                            tenant: string;
                            charged: number;
                            paid: number;
                            /** @description what is still owed */
                            balance: number;
                        }[];
                        warnings: {
                            code: string;
                            message: string;
                        }[];
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    getChargePages: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The zone that directly holds the units */
                    within: string;
                    /** @description The first day, such as 2026-01-01 */
                    from: string;
                    /** @description The last day */
                    to: string;
                    costs: string | {
                        /**
                         * Format: byte
                         * @description The bytes of a CSV file or a workbook
                         */
                        base64: string;
                    };
                    payments?: string | {
                        /**
                         * Format: byte
                         * @description The bytes of a CSV file or a workbook
                         */
                        base64: string;
                    };
                    /** @description The code page of a sheet that declares none */
                    encoding?: string;
                    /** @description The revision whose areas count; the current one unless given */
                    revision?: number;
                };
            };
        };
        responses: {
            /** @description One archive of them all */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/zip": string;
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    assignToSystem: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                portfolio: string;
                /** @description The model's name, with any slash written %2F. The names . and .. are written ~. and ~.. */
                model: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description A system's name, GlobalId, or step id like #12. A new name makes it */
                    system: string;
                    /** @description The elements or systems to put in: GlobalIds, names, tags, or step ids like #12 */
                    add?: string[];
                    /** @description Those to take out */
                    remove?: string[];
                    /** @description Refuse the change if this is no longer the current revision */
                    revision?: number;
                };
            };
        };
        responses: {
            /** @description The job, and any file, is safely stored */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        /** @enum {string} */
                        status: "queued";
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
    giveUses: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                portfolio: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    uses: {
                        /** @description A rule, as the query unknown-uses gives it */
                        where: string;
                        use: string;
                    }[];
                };
            };
        };
        responses: {
            /** @description The job, and any file, is safely stored */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        /** @enum {string} */
                        status: "queued";
                    };
                };
            };
            /** @description An error, with one of the command's codes */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        error: components["schemas"]["ErrorReport"];
                    };
                };
            };
        };
    };
}
