// The graph that calls.txt runs on. Every contact has its time in several forms.
CREATE (:Person:First {name: 'a'}), (:Person:Middle {name: 'b'}), (:Person {name: 'c'}), (:Person {name: 'd'}),
       (:Person {name: 'e'}), (:Person:Second {name: 'x'}), (:Person:Wanted {name: 'y'}), (:Person:Wanted {name: 'z'}),
       (:Robot {name: 'r'}), (:Person {name: 'lone'});
MATCH (n) SET n.online = CASE n.name WHEN 'd' THEN 0 ELSE 1 END;
UNWIND ['a b 1', 'a c 1', 'a d 1', 'a b 2', 'b e 2', 'x y 2', 'x z 2', 'a c 4', 'b e 4'] AS contact
WITH split(contact, ' ') AS parts
MATCH (source {name: parts[0]}), (target {name: parts[1]})
CREATE (source)-[:SENT {round: toInteger(parts[2]), weight: CASE target.name WHEN 'c' THEN 0 ELSE 1 END}]->(target);
MATCH (e {name: 'e'}), (r:Robot) CREATE (r)-[:CALLED {round: 1, until: 3, weight: 1}]->(e);
MATCH ()-[r]->() WITH r, datetime({year: 2024, month: 1, day: r.round, hour: 20}) AS at
SET r.at = at, r.millis = at.epochMillis, r.text = '0' + r.round + '/01/2024';
