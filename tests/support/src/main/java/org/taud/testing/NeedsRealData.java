package org.taud.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/**
 * Marks a test whose subject is someone else's real file. A test that only needs some orbit, Earth orientation or
 * weather makes its own.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Tag("real-data")
@EnabledIfEnvironmentVariable(
        named = RealData.VARIABLE,
        matches = ".+",
        disabledReason = "needs real data that others publish: see docs/test-data.md")
public @interface NeedsRealData {}
