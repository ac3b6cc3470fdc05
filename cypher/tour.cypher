// A tour for Neo4j Browser. Run one statement at a time. `examples/run --serve` sets everything up; on another server,
// install the plugin and APOC, and copy the CSV files of examples/ into the import folder.
// `CALL influence.help()` lists the procedures, and `CALL influence.help('persistence')` the keys of one solver.

// 1. Load the sample, unless there are messages already: who wrote to whom, and when.
WITH EXISTS { ()-[:MESSAGED]->() } AS loaded
LOAD CSV FROM 'file:///sample.csv' AS row
WITH row WHERE NOT loaded AND linenumber() > 2
MERGE (source:Person {name: row[0]})
MERGE (target:Person {name: row[1]})
CREATE (source)-[:MESSAGED {at: localdatetime(row[2])}]->(target)
RETURN count(*) AS messagesLoaded;

// 2. Cut the messages into days, in memory.
CALL influence.graph.project('tour', {relationshipTypes: 'MESSAGED', timeProperty: 'at', snapshotDuration: 'P1D', replace: true})
YIELD nodeCount, arcCount, snapshotCount, from, to;

// 3. Spread: the five who reach the most people, with time set aside.
CALL influence.spread.stream('tour', {seedSetSize: 5})
YIELD node, rank, score
RETURN rank, node.name AS name, round(score, 1) AS peopleAdded;

// 4. Persistence: the five who keep enough people reached, day after day. 'AUTO' picks a share that five can hold.
CALL influence.persistence.stats('tour', {seedSetSize: 5, coverage: 'AUTO'})
YIELD seeds, configuration, persistence, timeline
RETURN [seed IN seeds | seed.name] AS names, configuration.coverage AS coverage, persistence AS days, timeline;

// 5. By a deadline: the most people within four days, if they meet as often as they did before.
CALL influence.timeCritical.stats('tour', {seedSetSize: 5, deadline: 4, meetingProbability: 'OBSERVED'})
YIELD seeds, spreadByStep
RETURN [seed IN seeds | seed.name] AS names, [spread IN spreadByStep | round(spread, 1)] AS reachedByDay;

// 6. Priority: the most people, with at least half of the first ten names among them.
MATCH (person:Person) WITH person ORDER BY person.name LIMIT 10
WITH collect(person) AS group
CALL influence.priority.stats('tour', {seedSetSize: 5, priorityNodes: group, priorityThreshold: size(group) / 2})
YIELD seeds, totalSpread, prioritySpread, thresholdMet
RETURN [seed IN seeds | seed.name] AS names, totalSpread, prioritySpread, thresholdMet;

// 7. cpSI-R: a message travels from day to day, and people pass it on for a week.
CALL influence.cpsir.stats('tour', {seedSetSize: 5, propagationProbability: 0.2, activeWindow: 'P7D'})
YIELD seeds, totalSpread
RETURN [seed IN seeds | seed.name] AS names, totalSpread;

// 8. Future: the five for next week, on a forecast.
CALL influence.future.stats({relationshipTypes: 'MESSAGED', timeProperty: 'at', snapshotDuration: 'P7D'}, {seedSetSize: 5})
YIELD seeds, totalSpread, forecastFrom, caveat
RETURN [seed IN seeds | seed.name] AS names, totalSpread, forecastFrom, caveat;

// 9. So far the probabilities were guesses. Load evidence, unless there is some already: who bought what, and when.
WITH EXISTS { ()-[:ADOPTED]->() } AS loaded
LOAD CSV FROM 'file:///sample-purchases.csv' AS row
WITH row WHERE NOT loaded AND linenumber() > 2
MATCH (person:Person {name: row[0]})
MERGE (item:Item {name: row[1]})
CREATE (person)-[:ADOPTED {at: localdatetime(row[2])}]->(item)
RETURN count(*) AS purchasesLoaded;

// 10. Give everyone a fee for being a seed, unless they have one. Here it rises with the people they write to.
MATCH (person:Person)
SET person.cost = coalesce(person.cost, 20 + 5 * COUNT { MATCH (person)-[:MESSAGED]->(other) RETURN DISTINCT other })
RETURN min(person.cost) AS cheapest, max(person.cost) AS dearest;

// 11. Learn who persuades whom, and check that on products set aside. `learned` should have the highest
// averagePrecision, and predict about as many followers as there were. Read the caveat: following is not proof of influence.
CALL influence.graph.project('shop', {relationshipTypes: 'MESSAGED', timeProperty: 'at', nodeProperties: 'cost', replace: true,
  actions: {relationshipTypes: 'ADOPTED', timeProperty: 'at'}})
YIELD graphName
CALL influence.learn.stats(graphName) YIELD adoptionCount, explainedAdoptions, validation, caveat, warnings
RETURN adoptionCount, explainedAdoptions, validation, caveat, warnings;

// 12. The most buyers that a budget of 300 wins, on what was learned.
CALL influence.spread.stream('shop', {budget: 300, costProperty: 'cost', propagationProbability: 'LEARNED'})
YIELD node, rank, score, cost
RETURN rank, node.name AS name, cost, round(score, 1) AS buyersAdded;

// 13. Draw the cascade: the 35 people likeliest to be reached, each joined to whoever reaches them most often.
// The nodes and relationships are virtual, so nothing is stored.
CALL influence.spread.stats('tour', {seedSetSize: 3}) YIELD seeds
CALL influence.spread.reach('tour', {seeds: seeds}) YIELD node, probability, via
WITH seeds, node, probability, via LIMIT 35
WITH seeds, collect({node: node, via: via, probability: round(probability, 2)}) AS rows
WITH rows, apoc.map.fromPairs([person IN apoc.coll.toSet([row IN rows | row.node] + [row IN rows WHERE row.via IS NOT NULL | row.via]) |
  [elementId(person), apoc.create.vNode([CASE WHEN person IN seeds THEN 'Seed' ELSE 'Reached' END], {name: person.name})]]) AS drawn
UNWIND [row IN rows WHERE row.via IS NOT NULL] AS row
WITH drawn[elementId(row.via)] AS influencer, drawn[elementId(row.node)] AS person, row.probability AS probability
RETURN influencer, apoc.create.vRelationship(influencer, 'REACHES', {probability: probability}, person) AS reaches, person;
