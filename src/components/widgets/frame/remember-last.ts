/** For the part of a result that most controls leave alone. A field that has not changed reads as the same Decimal. */
export function rememberLast<Inputs extends unknown[], Result>(
  calculate: (...inputs: Inputs) => Result,
): (...inputs: Inputs) => Result {
  let last: { inputs: Inputs; result: Result } | undefined;
  return (...inputs) => {
    if (!last || last.inputs.some((input, index) => input !== inputs[index]))
      last = { inputs, result: calculate(...inputs) };
    return last.result;
  };
}
