// Runs the query of refresh-seeds.cypher now and then every 3,600 seconds, in place of any job of that name.
// The job is gone after a restart, unless cypher/apoc.conf brings it back. In a cluster, use cypher/crontab instead.
// To see it: CALL apoc.periodic.list(). To stop it: CALL apoc.periodic.cancel('refresh-seeds').
// If your times are stored as text or in lists, leave out the index and `useIndex`.
CREATE INDEX IF NOT EXISTS FOR ()-[r:MESSAGED]-() ON (r.at);

// `cancelOnError: false` keeps the job alive after a failed run, from APOC 2025.08 and only under Cypher 25: put CYPHER 25
// before CALL if that is not your default. Otherwise it is ignored.
CALL apoc.periodic.repeat('refresh-seeds', "
  CALL influence.spread.write(
    {relationshipTypes: 'MESSAGED', timeProperty: 'at', from: datetime() - duration('P28D'), to: datetime(), useIndex: true},
    {seedSetSize: 5, writeProperty: 'influence', writeLabel: 'Ambassador', findMarksBy: 'LABEL', timeLimit: 'PT10M'})
  YIELD nodePropertiesWritten, nodesCleared, warnings
  RETURN nodePropertiesWritten, nodesCleared, warnings
", 3600, {cancelOnError: false});
