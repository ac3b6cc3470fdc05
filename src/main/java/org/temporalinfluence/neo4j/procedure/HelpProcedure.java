package org.temporalinfluence.neo4j.procedure;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.temporalinfluence.neo4j.help.Help;
import org.temporalinfluence.neo4j.help.HelpRow;
import org.temporalinfluence.neo4j.keys.CpsirKeys;
import org.temporalinfluence.neo4j.keys.FutureKeys;
import org.temporalinfluence.neo4j.keys.PersistenceKeys;
import org.temporalinfluence.neo4j.keys.PriorityKeys;
import org.temporalinfluence.neo4j.keys.SpreadKeys;
import org.temporalinfluence.neo4j.keys.TimeCriticalKeys;

/** The manual's reference, from within Cypher. */
public final class HelpProcedure {
    public static final Help HELP = new Help(
            List.of(
                    new SpreadKeys(),
                    new PersistenceKeys(),
                    new TimeCriticalKeys(),
                    new PriorityKeys(),
                    new CpsirKeys(),
                    new FutureKeys()),
            List.of(
                    AdminProcedures.class,
                    CampaignProcedures.class,
                    CpsirProcedures.class,
                    ForecastProcedures.class,
                    FutureProcedures.class,
                    GraphProcedures.class,
                    HelpProcedure.class,
                    LearnProcedures.class,
                    PersistenceProcedures.class,
                    PriorityProcedures.class,
                    SpreadProcedures.class,
                    TimeCriticalProcedures.class,
                    VersionFunction.class));

    @Procedure(name = "influence.help", mode = Mode.READ)
    @Description("Lists the procedures and functions, or the keys of a topic such as 'persistence' or 'projection'.")
    public Stream<HelpRow> help(@Name(value = "topic", defaultValue = "") @Nullable String topic) {
        return (topic == null || topic.isBlank() ? HELP.overview() : HELP.about(topic)).stream();
    }
}
