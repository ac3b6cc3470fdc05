// An adaptive campaign, one round at a time. Its whole state is two labels, so it outlives a restart.
// Set the parameters first, in Browser or cypher-shell:
//   :param {graph: {relationshipTypes: 'MESSAGED'}, group: 'KeyCustomer', threshold: 100, budget: 140, activated: []}
// Then run the script once a round, each time with the element ids of the newly active nodes in `activated`.
// To start over: MATCH (n:CampaignSeed|CampaignActive) REMOVE n:CampaignSeed:CampaignActive, n.campaignRound

// 1. Record whom the last seed activated. Wait until its cascade has ended.
UNWIND $activated AS id
MATCH (person) WHERE elementId(person) = id
SET person:CampaignActive
RETURN count(person) AS recorded, size($activated) - count(person) AS notFound;

// 2. Pick and mark the next seed. No row means that the campaign is over, or that `graph` holds no relationships.
CALL influence.priority.next($graph, {
  priorityNodes: $group,
  priorityThreshold: $threshold,
  seedSetSize: $budget,
  seeds: CASE WHEN EXISTS { (:CampaignSeed) } THEN 'CampaignSeed' ELSE [] END,
  activated: CASE WHEN EXISTS { (:CampaignActive) } THEN 'CampaignActive' ELSE [] END
})
YIELD node, reason, expectedGain, seedsLeft, priorityLeft, warnings
SET node:CampaignSeed:CampaignActive, node.campaignRound = $budget - seedsLeft + 1
RETURN node, node.campaignRound AS round, reason, expectedGain, seedsLeft, priorityLeft, warnings;
