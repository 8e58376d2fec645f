#pragma once

#include "model/building.h"
#include "model/file/json.h"

#include <QStringList>

#include <type_traits>

namespace kokoh {

/// One JSON object of the model file, being read or written. A type lists its keys once, in describe(Fields&, Type&),
/// and that list serves both ways; an enum lists its names in namesOf(Enum).
class Fields {
public:
    /// For reading. `place` names the object in messages; the building already has its storeys.
    Fields(const Json& source, QString place, const Building& building);
    /// For writing.
    explicit Fields(const Building& building) : m_building(building) {}

    bool reading() const { return m_source != nullptr; }
    bool has(const char* key) const;

    template <class Value>
    void required(const char* key, Value& value) {
        if (reading() && !has(key))
            refuseMissing(key);
        always(key, value);
    }
    /// Written even when it holds its default, as a hint to whoever edits the file.
    template <class Value>
    void always(const char* key, Value& value) {
        if (!reading())
            m_written.add(key, encode(value));
        else if (const Json* found = take(key))
            decode(*found, key, value);
    }
    template <class Value>
    void optional(const char* key, Value& value, const std::type_identity_t<Value>& fallback = {}) {
        if (reading() || !(value == fallback))
            always(key, value);
    }
    /// An object whose keys are the items' names.
    template <class Item>
    void named(const char* key, std::vector<Item>& items) {
        if (!reading()) {
            Json table = Json::Object();
            for (Item& item : items)
                table.add(item.name, encode(item));
            m_written.add(key, std::move(table));
        } else if (const Json* found = take(key)) {
            for (const Json::Entry& entry : entriesOf(*found, key))
                decode(entry.value, key + (", " + entry.key), items.emplace_back(Item{entry.key}));
        }
    }

    /// While reading: the value as it stands, for a key with more than one form. Null if it is absent.
    const Json* take(const char* key);
    /// While writing: its counterpart.
    void put(const char* key, Json value) { m_written.add(key, std::move(value)); }
    double numberOf(const Json& json, const QString& key) const {
        double number = 0;
        decodePlain(json, key, number);
        return number;
    }
    const Json::Array& itemsOf(const Json& json, const QString& key) const;
    [[noreturn]] void refuse(const QString& key, const QString& remedy) const;
    /// A key that nothing took is most likely a typing error, which would otherwise change the answer in silence.
    void refuseUnknownKeys() const;
    Json written() const { return m_written.isNull() ? Json(Json::Object()) : m_written; }

private:
    template <class Value>
    Json encode(Value& value) const {
        if constexpr (std::is_enum_v<Value>) {
            return namesOf(value).at(static_cast<int>(value));
        } else if constexpr (requires(Fields & fields) { describe(fields, value); }) {
            Fields fields(m_building);
            describe(fields, value);
            return fields.written();
        } else if constexpr (requires { value.has_value(); }) {
            return value ? encode(*value) : Json();
        } else if constexpr (requires { value.emplace_back(); }) {
            Json::Array items;
            for (auto& item : value)
                items.push_back(encode(item));
            return items;
        } else {
            return encodePlain(value);
        }
    }

    template <class Value>
    void decode(const Json& json, const QString& key, Value& value) const {
        if constexpr (std::is_enum_v<Value>) {
            value = static_cast<Value>(choiceOf(json, key, namesOf(value)));
        } else if constexpr (requires(Fields & fields) { describe(fields, value); }) {
            entriesOf(json, key);
            Fields fields(json, m_place.isEmpty() ? key : m_place + ", " + key, m_building);
            describe(fields, value);
            fields.refuseUnknownKeys();
        } else if constexpr (requires { value.has_value(); }) {
            decode(json, key, value.emplace(typename Value::value_type{}));
        } else if constexpr (requires { value.emplace_back(); }) {
            const Json::Array& items = itemsOf(json, key);
            for (std::size_t i = 0; i < items.size(); ++i)
                decode(items[i], itemName(key, items[i], i), value.emplace_back());
        } else {
            decodePlain(json, key, value);
        }
    }

    template <class Value>
    static Json encodePlain(const Value& value) {
        return value;
    }
    static Json encodePlain(const Bars& bars) { return barsText(bars); }
    Json encodePlain(const StoreyRange& range) const { return storeyRangeText(m_building, range); }
    void decodePlain(const Json& json, const QString& key, bool& value) const;
    void decodePlain(const Json& json, const QString& key, int& value) const;
    void decodePlain(const Json& json, const QString& key, double& value) const;
    void decodePlain(const Json& json, const QString& key, QString& value) const;
    void decodePlain(const Json& json, const QString& key, Point& value) const;
    void decodePlain(const Json& json, const QString& key, Bars& value) const;
    void decodePlain(const Json& json, const QString& key, StoreyRange& value) const;
    int choiceOf(const Json& json, const QString& key, const QStringList& names) const;
    const Json::Object& entriesOf(const Json& json, const QString& key) const;
    static QString itemName(const QString& key, const Json& item, std::size_t index);
    [[noreturn]] void refuseMissing(const char* key) const;

    const Building& m_building;
    const Json::Object* m_source = nullptr;
    QString m_place;
    std::vector<bool> m_taken;
    std::vector<const char*> m_known;
    Json m_written;
};

void describe(Fields& fields, Modifiers& modifiers);

/// The parts of the file, in its order.
void describeCatalogue(Fields& fields, Building& building);
void describeMembers(Fields& fields, Building& building);
void describeVariants(Fields& fields, Building& building);
void describeSiteAndLoads(Fields& fields, Building& building);
void describeUnderlay(Fields& fields, Building& building);

} // namespace kokoh
