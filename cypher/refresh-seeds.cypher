// Marks the five best seeds of the last 28 days as :Ambassador, in place of the earlier ones.
// A new database does not know the type yet, which would be an error, so the first line waits for it. Once there are marks
// it always runs, so that they are cleared when the messages are gone. cypher/crontab runs this file every hour.
WITH EXISTS { ()-[:MESSAGED]->() } OR EXISTS { (:Ambassador) } AS ready WHERE ready
CALL influence.spread.write(
  {relationshipTypes: 'MESSAGED', timeProperty: 'at', from: datetime() - duration('P28D'), to: datetime()},
  {seedSetSize: 5, writeProperty: 'influence', writeLabel: 'Ambassador', timeLimit: 'PT10M'})
YIELD nodePropertiesWritten, nodesCleared, warnings
RETURN nodePropertiesWritten, nodesCleared, warnings;
