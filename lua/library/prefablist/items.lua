return {
    "item_classifieds", "materials", "animal_parts", "meats", "produce", "preparedfoods", "equipment", "plants",
    "evergreens", "boulders", "structures", "campfires", "walls",
}
