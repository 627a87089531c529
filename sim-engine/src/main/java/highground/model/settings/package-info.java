/**
 * One description of each setting of a scenario. It drives the setting's JSON, flag, form field and
 * line in the report, and says which results depend on it.
 */
@NullMarked
package highground.model.settings;

import org.jspecify.annotations.NullMarked;
