package highground.model.validation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a saved number that can mean "never" or "unlimited". The model holds that as the greatest
 * int or as infinity, and a file holds it as null.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface NullIfUnlimited {}
