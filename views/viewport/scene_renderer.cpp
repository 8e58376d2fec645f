#include "views/viewport/scene_renderer.h"

#include <vtkActor.h>
#include <vtkAutoInit.h>
#include <vtkCamera.h>
#include <vtkCellArray.h>
#include <vtkCullerCollection.h>
#include <vtkFloatArray.h>
#include <vtkGenericOpenGLRenderWindow.h>
#include <vtkInformation.h>
#include <vtkNew.h>
#include <vtkOpenGLActor.h>
#include <vtkOpenGLState.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkTypeInt32Array.h>
#include <vtkUnsignedCharArray.h>

#include <numeric>

VTK_MODULE_INIT(vtkRenderingOpenGL2)

namespace kokoh {
namespace {

void aimVtkCamera(vtkCamera& aimed, const Camera& camera, const Scene& scene) {
    double reach = 10;
    for (const Vector3 point : scene.outline)
        reach = std::max(reach, 3 * norm(point));
    const Vector3 focus = camera.centre() - camera.toEye() * camera.nearness(camera.centre());
    const Vector3 eye = focus + camera.toEye() * (2 * reach);
    aimed.ParallelProjectionOn();
    aimed.SetPosition(eye.x, eye.y, eye.z);
    aimed.SetFocalPoint(focus.x, focus.y, focus.z);
    aimed.SetViewUp(camera.up().x, camera.up().y, camera.up().z);
    aimed.SetParallelScale(camera.viewSize().height() / 2 / camera.pixelsPerMetre());
    aimed.SetClippingRange(reach, 3 * reach);
}

} // namespace

class LayerActor {
public:
    void addTo(vtkRenderer& renderer, Layer layer) {
        m_layer = layer;
        m_places->SetNumberOfComponents(3);
        m_inks->SetNumberOfComponents(4);
        m_points->SetData(m_places);
        m_shapes->SetPoints(m_points);
        m_shapes->GetPointData()->SetScalars(m_inks);
        vtkNew<vtkPolyDataMapper> mapper;
        mapper->SetInputData(m_shapes);
        mapper->SetColorModeToDirectScalars();
        m_actor->SetMapper(mapper);
        m_actor->GetProperty()->LightingOff();
        m_actor->GetProperty()->SetBackfaceCulling(layer == Layer::Solid);
        // Glass is blended last, leaving the depths alone: VTK's own translucent pass is slow without a graphics card.
        m_actor->ForceOpaqueOn();
        if (layer == Layer::Glass) {
            vtkNew<vtkInformation> keys;
            keys->Set(vtkOpenGLActor::GLDepthMaskOverride(), 0);
            m_actor->SetPropertyKeys(keys);
        }
        renderer.AddActor(m_actor);
    }

    void setShapes(const SceneMesh& mesh) {
        const auto count = static_cast<vtkIdType>(mesh.points.size());
        if (count == m_places->GetNumberOfTuples())
            return;
        m_places->SetNumberOfTuples(count);
        m_inks->SetNumberOfTuples(count);
        vtkNew<vtkTypeInt32Array> corners;
        corners->SetNumberOfValues(count);
        std::iota(corners->GetPointer(0), corners->GetPointer(0) + count, 0);
        vtkNew<vtkCellArray> cells;
        cells->SetData(pointsPerShape(m_layer), corners);
        if (pointsPerShape(m_layer) == 4)
            m_shapes->SetPolys(cells);
        else
            m_shapes->SetLines(cells);
    }

    void setPlaces(const Pose& pose, float swing) {
        const std::vector<Float3>& points = pose.scene->meshes(m_layer).points;
        const std::vector<Float3>& motions = pose.motions(m_layer);
        float* place = m_places->GetPointer(0);
        for (size_t point = 0; point < points.size(); ++point) {
            for (int axis = 0; axis < 3; ++axis)
                *place++ = points[point][axis] + (motions.empty() ? 0 : swing * motions[point][axis]);
        }
        m_places->Modified();
        m_points->Modified();
    }

    void setInks(const Scene& scene, const std::vector<const ScenePart*>& selected, QRgb tint) {
        const std::vector<QRgb>& colours = scene.meshes(m_layer).colours;
        const auto put = [inks = m_inks->GetPointer(0)](size_t point, QRgb colour) {
            inks[4 * point] = qRed(colour);
            inks[4 * point + 1] = qGreen(colour);
            inks[4 * point + 2] = qBlue(colour);
            inks[4 * point + 3] = qAlpha(colour);
        };
        for (size_t point = 0; point < colours.size(); ++point)
            put(point, colours[point]);
        const int share = m_layer == Layer::Edge || m_layer == Layer::Glass ? 45 : 78; // per cent
        for (const ScenePart* part : selected) {
            for (int point = part->first(m_layer); point < part->end(m_layer); ++point) {
                const auto mix = [&](int (*channel)(QRgb)) {
                    return (channel(colours[point]) * (100 - share) + channel(tint) * share) / 100;
                };
                put(point, qRgba(mix(qRed), mix(qGreen), mix(qBlue), qAlpha(colours[point])));
            }
        }
        m_inks->Modified();
    }

    /// Lines are moved toward the eye, which in a parallel view only lifts them off the faces that they lie on.
    void show(const Shot& shot, double pixelRatio) {
        const bool lines = pointsPerShape(m_layer) == 2;
        const Vector3 lift = shot.camera.toEye() * (lines ? 1.2 / shot.camera.pixelsPerMetre() : 0);
        m_actor->SetPosition(lift.x, lift.y, lift.z);
        m_actor->GetProperty()->SetLineWidth(static_cast<float>(pixelRatio * (m_layer == Layer::Stroke ? 1.4 : 1)));
        m_actor->SetVisibility(m_places->GetNumberOfTuples() > 0 && (m_layer != Layer::Edge || shot.showsEdges()));
    }

private:
    Layer m_layer = Layer::Solid;
    vtkNew<vtkFloatArray> m_places;
    vtkNew<vtkUnsignedCharArray> m_inks;
    vtkNew<vtkPoints> m_points;
    vtkNew<vtkPolyData> m_shapes;
    vtkNew<vtkActor> m_actor;
};

struct SceneRenderer::Parts {
    vtkNew<vtkGenericOpenGLRenderWindow> window;
    vtkNew<vtkRenderer> renderer;
    std::array<LayerActor, drawnLayerCount> actors;
    std::shared_ptr<const Pose> pose;
    double swing = 1;
    std::set<Piece> selection;
};

SceneRenderer::SceneRenderer() : m_parts(std::make_unique<Parts>()) {
    for (int layer = 0; layer < drawnLayerCount; ++layer)
        m_parts->actors[layer].addTo(*m_parts->renderer, static_cast<Layer>(layer));
    m_parts->renderer->GetCullers()->RemoveAllItems();
    vtkGenericOpenGLRenderWindow& window = *m_parts->window;
    window.AddRenderer(m_parts->renderer);
    window.SetFrameBlitModeToBlitToCurrent();
    window.SetReadyForRendering(true);
    window.SetIsCurrent(true);
    window.InitializeFromCurrentContext();
    window.SetOwnContext(0);
    window.OpenGLInit();
}

SceneRenderer::~SceneRenderer() {
    m_parts->window->Finalize();
}

void SceneRenderer::render(const FrameOrder& order) {
    const std::shared_ptr<const Pose>& pose = order.pose;
    const std::set<Piece>& selection = order.selection;
    const double swing = order.swing;
    Parts& parts = *m_parts;
    const Scene& scene = *pose->scene;
    const bool newScene = !parts.pose || parts.pose->scene != pose->scene;
    const bool newInks = newScene || selection != parts.selection;
    // Beside a colour scale the selection is only outlined, since its tint would read as a value.
    std::vector<const ScenePart*> selected;
    for (const ScenePart& part : scene.parts) {
        if (newInks && !(pose->overlay && pose->overlay->scale) && part.kind != PartKind::Support &&
            selection.contains(part.piece))
            selected.push_back(&part);
    }
    for (int layer = 0; layer < drawnLayerCount; ++layer) {
        LayerActor& actor = parts.actors[layer];
        if (newScene)
            actor.setShapes(scene.meshes[layer]);
        if (pose != parts.pose || swing != parts.swing)
            actor.setPlaces(*pose, static_cast<float>(swing));
        if (newInks)
            actor.setInks(scene, selected, order.selectionColour.rgb());
        actor.show(order.shot(), order.pixelRatio);
    }
    parts.pose = pose;
    parts.swing = swing;
    if (newInks)
        parts.selection = selection;

    const QColor& canvas = order.background;
    parts.renderer->SetBackground(canvas.redF(), canvas.greenF(), canvas.blueF());
    parts.renderer->SetBackgroundAlpha(1);
    aimVtkCamera(*parts.renderer->GetActiveCamera(), order.camera, scene);
    const QSize size = order.pixelSize();
    parts.window->SetSize(size.width(), size.height());
    parts.window->SetMultiSamples(order.smooth ? 4 : 0);
    vtkOpenGLState& state = *parts.window->GetState();
    state.Reset();
    state.Push();
    parts.window->Render();
    state.Pop();
}

} // namespace kokoh
