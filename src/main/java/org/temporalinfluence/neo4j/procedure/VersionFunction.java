package org.temporalinfluence.neo4j.procedure;

import java.util.ResourceBundle;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.UserFunction;

/** Tells which release is installed. */
public final class VersionFunction {
    @UserFunction("influence.version")
    @Description("The version of the Temporal Influence plugin.")
    public String version() {
        return ResourceBundle.getBundle("org.temporalinfluence.build").getString("version");
    }
}
