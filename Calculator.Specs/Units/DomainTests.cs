namespace Calculator.Specs;

public sealed class DomainTests
{
    [TestCase("sqrt(-4)", "sqrt is undefined for -4: it needs a number that is not negative.")]
    [TestCase("ln(-1)", "A logarithm is undefined for -1: it needs a number above 0.")]
    [TestCase("log(2, 0)", "A logarithm is undefined for base 0: it needs a base above 0 other than 1.")]
    [TestCase("root(8, 0)", "root is undefined for degree 0: it needs a degree other than 0.")]
    [TestCase("(-8)^0.5", "A power is undefined for (-8)^0.5: it needs a whole exponent or an odd root when the base is negative.")]
    [TestCase("tan(pi/2)", "tan is undefined for 1.5707963267948966192: it needs an angle that is not an odd multiple of 90°.")]
    [TestCase("asin(2)", "asin is undefined for 2: it needs a number from -1 to 1.")]
    [TestCase("acos(-2)", "acos is undefined for -2: it needs a number from -1 to 1.")]
    [TestCase("atan2(0, 0)", "atan2 is undefined for (0, 0): it needs a point other than the origin.")]
    [TestCase("acosh(0.5)", "acosh is undefined for 0.5: it needs a number from 1 up.")]
    [TestCase("atanh(1)", "atanh is undefined for 1: it needs a number strictly between -1 and 1.")]
    [TestCase("2.5!", "factorial is undefined for 2.5: it needs a whole number from 0 up.")]
    [TestCase("choose(-5, 2)", "choose is undefined for -5: it needs a whole number from 0 up.")]
    [TestCase("choose(5, 0.5)", "choose is undefined for 0.5: it needs a whole number from 0 up.")]
    public void Outside_its_domain_an_operation_says_what_it_wanted_and_what_it_got(string formula, string message)
    {
        var error = Should.Throw<CalculatorException>(() => Formula.Parse(formula).Evaluate());
        (error.Kind, error.Message).ShouldBe((ErrorKind.Undefined, message));
    }
}
