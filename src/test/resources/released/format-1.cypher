// Format 1: what commit 322966c stored for
//   influence.spread.write(early, {seedSetSize: 2, writeProperty: 'p', writeLabel: 'Seed', spreadProperty: 'alone'})
//   influence.future.links.write(early, {predictor: 'LAST_SNAPSHOT', topN: 2, writeRelationshipType: 'NEXT'})
// where `early` is the messages before time 2. The link from c to d is the user's own.
CREATE (a:Person:Seed {name: 'a', p: 4.0, pRank: 1, alone: 4.0}), (b:Person:Seed {name: 'b', p: 0.0, pRank: 2, alone: 1.0}),
       (c:Person {name: 'c', alone: 1.0}), (d:Person {name: 'd', alone: 1.0}),
       (x:Person {name: 'x'}), (y:Person {name: 'y'}), (z:Person {name: 'z'}),
       (a)-[:SENT {at: 1}]->(b), (a)-[:SENT {at: 1}]->(c), (a)-[:SENT {at: 1}]->(d),
       (x)-[:SENT {at: 11}]->(y), (x)-[:SENT {at: 11}]->(z),
       (a)-[:NEXT {probability: 1.0, isNew: false, influenceForecast: true}]->(b),
       (a)-[:NEXT {probability: 1.0, isNew: false, influenceForecast: true}]->(c),
       (c)-[:NEXT {probability: 0.5, isNew: true, at: 1}]->(d)
