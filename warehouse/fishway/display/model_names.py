"""The plain names of forecast models and curves. The marts keep their codes."""

MODELS = {
    "state_space": "Fishway's combined model",
    "siblings_by_age": "younger siblings, by age",
    "LLY": "like last year",
    "3YRA": "three-year average",
    "RAT1": "last year's trend",
    "RAT3": "three-year trend",
    "sibling": "jacks",
    "euphausiid": "euphausiids",
    "ensemble": "weighted average of models",
    "beverton_holt": "Beverton-Holt",
    "logistic_hockey_stick": "hockey stick",
    "ricker": "Ricker",
}


def model_name(model: str | None) -> str:
    if model is None:
        return "no model"
    if model.startswith("depensatory_"):
        return f"{model_name(model.removeprefix('depensatory_'))}, depensatory"
    return MODELS.get(model, model)
