// Marks the five best seeds of the last 28 days as :Ambassador, in place of the earlier ones. cypher/crontab runs this file
// every hour. If your times are stored as text or in lists, leave out the index and `useIndex`.

// The index spares reading older messages, and lets a new database know the type. It is needed once: where the job's role
// may not create indexes, have an administrator run this statement, and delete it here.
CREATE INDEX IF NOT EXISTS FOR ()-[r:MESSAGED]-() ON (r.at);

CALL influence.spread.write(
  {relationshipTypes: 'MESSAGED', timeProperty: 'at', from: datetime() - duration('P28D'), to: datetime(), useIndex: true},
  {seedSetSize: 5, writeProperty: 'influence', writeLabel: 'Ambassador', findMarksBy: 'LABEL', timeLimit: 'PT10M'})
YIELD nodePropertiesWritten, nodesCleared, warnings
RETURN nodePropertiesWritten, nodesCleared, warnings;
