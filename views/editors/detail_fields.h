#pragma once

#include "views/editors/bound_fields.h"

// The folded groups of a member's or section's editor: what most buildings leave alone, and imported ones use.
namespace kokoh {

/// The same items, seen through one part of theirs, on another form or the same.
template <class Inner, class Item, class Part>
BoundFields<Inner> partOf(const BoundFields<Item>& fields, Form& form, Part part) {
    const auto read = [fields, part] {
        std::vector<Inner> inners;
        for (Item& item : fields.items())
            inners.push_back(std::invoke(part, item));
        return inners;
    };
    return {form, read, [fields, part](const QString& label, const std::function<void(Inner&)>& change) {
                fields.write(label, [&](Item& item) { change(std::invoke(part, item)); });
                fields.form.refresh();
            }};
}

/// `fields` must be on the form that is to hold the fold.
void addModifiersFold(const BoundFields<Modifiers>& fields, MemberKind kind);

void addDetailFolds(const BoundFields<Column>& fields, const Workspace& workspace);
void addDetailFolds(const BoundFields<Beam>& fields, const Workspace& workspace);
void addDetailFolds(const BoundFields<Wall>& fields, const Workspace& workspace);
void addDetailFolds(const BoundFields<Slab>& fields, const Workspace& workspace);
void addDetailFolds(const BoundFields<PointLoad>& fields, const Workspace& workspace);

} // namespace kokoh
