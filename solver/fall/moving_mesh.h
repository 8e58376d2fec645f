#pragma once

#include "solver/fall/body_motion.h"
#include "solver/fall/contact.h"
#include "solver/job_control.h"
#include "solver/worker_team.h"

namespace kokoh {

/// In kN·m, since the building came to rest under its weight.
struct FallEnergy {
    double supplied = 0; ///< by gravity and the ground's shaking
    double kinetic = 0;
    double absorbed = 0; ///< by the members, as strain, damage and damping

    /// Nothing until the first impact, but for numerical error; then what impacts and friction have taken.
    double lost() const { return supplied - kinetic - absorbed; }
};

/// The mesh in motion, by central differences. A step is gatherForces(), any loads of the caller's, and advance().
/// Threads share the work in batches that are the same for any number of them, and so is every bit of the result.
class MovingMesh {
public:
    /// `stepShare` is the time step over the one that is chosen for stability.
    MovingMesh(SharedMesh mesh, double dampingRatio, int threads, double stepShare = 1);
    MovingMesh(const MovingMesh&) = delete;
    MovingMesh& operator=(const MovingMesh&) = delete;

    /// Brings it to rest under its weight by dynamic relaxation. Returns the part that gives way, if it cannot stand.
    std::optional<int> settle(const JobControl& control);
    /// Masonry is laid after the frame has taken its weight.
    void fitInfill();
    void remove(const Piece& piece);
    void setWeight(int node, Kilonewtons weight) { m_bodies[node].weight = weight; }

    void gatherForces(Point groundAcceleration = {});
    void advance();

    const FallMesh& mesh() const { return *m_mesh; }
    Seconds step() const { return m_step; }
    std::span<Body> bodies() { return m_bodies; }
    std::span<const Body> bodies() const { return m_bodies; }
    std::span<const MovingSegment> segments() const { return m_segments; }
    const Contact& contact() const { return m_contact; }
    Kilonewtons weightOf(int node) const { return m_bodies[node].weight; }
    /// From where it was built.
    Vector3 shiftOf(int node) const { return m_bodies[node].place - m_mesh->nodes[node].rest; }
    Damage infillDamage(int infill) const;
    FallEnergy energy() const;

private:
    struct Diagonal {
        Spring spring;
        std::array<int, 2> nodes{};
        Metres length = 0;
        bool gone = false;
    };
    struct Inertia {
        double mass = 0;
        double rotary = 0;
    };

    void boundStiffness();
    void setInertia(const std::vector<Inertia>& inertia);
    /// `pull` is the load on each unit of weight.
    void findForces(Vector3 pull);
    void addStrutsAndSprings();
    /// Calls work(bodies, batch) for each batch of them.
    template <class Work>
    void forEachBatch(const Work& work);
    void moveBatch(std::span<Body> bodies, int batch);
    void moveFreely(double kept);
    std::optional<int> partGivingWay() const;

    SharedMesh m_mesh;
    std::vector<Body> m_bodies;
    std::vector<SegmentBlock> m_blocks;
    std::vector<MovingSegment> m_segments;
    std::vector<Diagonal> m_diagonals;
    std::vector<int> m_sprung;
    BodyLinks m_links;
    std::vector<EndLoad> m_endLoads;
    std::vector<Inertia> m_least; ///< that is stable, over the square of the step
    std::vector<Inertia> m_inertia;
    Contact m_contact;
    Seconds m_step = 0;
    Damping m_damping{0, 0};
    Vector3 m_pull;
    // Energy so far, by batch of bodies and of blocks. The last of the absorbed is that of struts and springs.
    std::vector<double> m_supplied;
    std::vector<double> m_absorbed;
    WorkerTeam m_team;
};

/// Settles the motion, or throws InputError to say that the building fails under its own weight.
void settleIntact(MovingMesh& motion, const JobControl& control);

} // namespace kokoh
