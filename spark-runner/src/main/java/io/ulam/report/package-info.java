/** Results as people and programs read them. Each command has one {@link io.ulam.report.Report}. */
package io.ulam.report;
