// Runs the query of refresh-seeds.cypher now and then every 3,600 seconds, in place of any job of that name.
// The job is gone after a restart, unless cypher/apoc.conf brings it back.
// To see it: CALL apoc.periodic.list(). To stop it: CALL apoc.periodic.cancel('refresh-seeds').
CALL apoc.periodic.repeat('refresh-seeds', "
  WITH EXISTS { ()-[:MESSAGED]->() } OR EXISTS { (:Ambassador) } AS ready WHERE ready
  CALL influence.spread.write(
    {relationshipTypes: 'MESSAGED', timeProperty: 'at', from: datetime() - duration('P28D'), to: datetime()},
    {seedSetSize: 5, writeProperty: 'influence', writeLabel: 'Ambassador', timeLimit: 'PT10M'})
  YIELD nodePropertiesWritten, nodesCleared, warnings
  RETURN nodePropertiesWritten, nodesCleared, warnings
", 3600);
